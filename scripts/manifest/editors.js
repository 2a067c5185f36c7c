const isFlag = ({ type }) => type?.text === 'boolean';
const about = ({ name, description }) => ({ name, description });

/** The values that an editor offers for an attribute. */
function valuesOf({ name, type }, permissionTypes) {
  if (name === 'type') return permissionTypes;
  return [...(type?.text.matchAll(/'([\w-]+)'/g) ?? [])].map(([, value]) => value);
}

/** For the `html.customData` setting of VS Code. */
export function htmlCustomData(elements, permissionTypes) {
  const attribute = (attribute) => {
    const values = valuesOf(attribute, permissionTypes).map((name) => ({ name }));
    // `v` is the set of an attribute that takes no value.
    if (isFlag(attribute)) return { ...about(attribute), valueSet: 'v' };
    return values.length > 0 ? { ...about(attribute), values } : about(attribute);
  };
  return {
    version: 1.1,
    tags: elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes.map(attribute),
    })),
  };
}

/** For JetBrains editors, which find it through `web-types` in package.json. */
export function webTypes(elements, permissionTypes, { name, version }) {
  const attribute = (attribute) => {
    const values = valuesOf(attribute, permissionTypes).map((value) => `'${value}'`);
    const type = isFlag(attribute) ? 'boolean' : values.join(' | ') || 'string';
    return { ...about(attribute), value: { type } };
  };
  const typed = (item) => ({ ...about(item), type: item.type.text, 'read-only': item.readonly });
  return {
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: {
      html: {
        elements: elements.map((element) => ({
          name: element.tagName,
          description: element.description,
          attributes: element.attributes.map(attribute),
          slots: element.slots.map(about),
          js: {
            properties: element.members.filter(({ kind }) => kind === 'field').map(typed),
            events: element.events?.map(typed),
          },
          css: {
            properties: element.cssProperties?.map(about),
            parts: element.cssParts?.map(about),
          },
        })),
      },
    },
  };
}
