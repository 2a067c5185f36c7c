/** A selector-like name that a developer can search for. */
export function describe({ localName, id, classList }: Element): string {
  return `<${localName}${id && `#${id}`}${[...classList]
    .slice(0, 2)
    .map((name) => `.${name}`)
    .join('')}>`;
}
