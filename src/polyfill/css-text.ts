// Just enough of CSS syntax to find rules and pseudo-classes. Each character is read once.

/** What stands in for each pseudo-class or pseudo-element, by what follows its first colon. */
export type Replacements = ReadonlyMap<string, string>;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

const isNameCharacter = (character = ''): boolean => /[\w\-\u0080-\uffff]/.test(character);

/** The index after the first unescaped character that is one of `ends`. */
function skipTo(css: string, from: number, ends: string): number {
  let index = from;
  while (index < css.length && !ends.includes(css[index]!)) {
    index += css[index] !== '\\' ? 1 : css.startsWith('\r\n', index + 1) ? 3 : 2;
  }
  return Math.min(index + 1, css.length);
}

function endOfName(css: string, from: number): number {
  let index = from;
  while (css[index] === '\\' || isNameCharacter(css[index])) index += css[index] === '\\' ? 2 : 1;
  return Math.min(index, css.length);
}

function endOfToken(css: string, start: number): number {
  const character = css[start]!;
  if (character === '"' || character === "'") return skipTo(css, start + 1, `${character}\n\r\f`);
  if (css.startsWith('/*', start)) {
    const close = css.indexOf('*/', start + 2);
    return close < 0 ? css.length : close + 2;
  }
  if (character === ':') {
    const end = endOfName(css, start + (css[start + 1] === ':' ? 2 : 1));
    // A function is a token of its own, as in `mask:url(a)`.
    return css[end] === '(' ? start + 1 : end;
  }
  const end = endOfName(css, start);
  if (css[end] === '(' && css.slice(start, end).toLowerCase() === 'url') {
    let first = end + 1;
    while (/\s/.test(css[first] ?? '')) first++;
    if (css[first] !== '"' && css[first] !== "'") return skipTo(css, first, ')');
  }
  return Math.max(end, start + 1);
}

/** Comments, strings, `url()`, names and pseudo-classes whole, each with the bracket open after it. */
function* tokens(css: string): Generator<[token: string, inside: string | undefined]> {
  const open: string[] = [];
  for (let start = 0; start < css.length;) {
    const token = css.slice(start, endOfToken(css, start));
    start += token.length;
    if (CLOSERS.has(token)) open.push(token);
    else if (token === CLOSERS.get(open.at(-1) ?? '')) open.pop();
    yield [token, open.at(-1)];
  }
}

const isBlank = (token: string): boolean => token.startsWith('/*') || !token.trim();

/** The top-level rules, each with what precedes it. Joined, they give the text again. */
export function splitRules(css: string): string[] {
  const rules: string[] = [];
  let rule = '';
  let first = '';
  let inBlock = false;
  for (const [token, inside] of tokens(css)) {
    rule += token;
    if (!first && !isBlank(token)) first = token;
    if (!inside && ((token === '}' && inBlock) || (token === ';' && first === '@'))) {
      rules.push(rule);
      rule = first = '';
    }
    inBlock = !!inside;
  }
  return rule ? [...rules, rule] : rules;
}

function replaceIn(parts: readonly string[], replacements: Replacements): string {
  return parts
    .map((token) => (token[0] === ':' && replacements.get(token.slice(1).toLowerCase())) || token)
    .join('');
}

export function rewriteSelector(selector: string, replacements: Replacements): string {
  return replaceIn(
    Array.from(tokens(selector), ([token]) => token),
    replacements,
  );
}

/** Whether what precedes a block holds selectors. A custom property's value may be a block too. */
function holdsSelectors(prelude: readonly string[]): boolean {
  const [first = '', name = ''] = prelude.filter((token) => !isBlank(token));
  if (first !== '@') return !first.startsWith('--');
  return /^scope$/i.test(name) || prelude.some((token) => /^selector$/i.test(token));
}

/** Replaces pseudo-classes in selectors, at any depth, and leaves all else as it is. */
export function rewriteRules(css: string, replacements: Replacements): string {
  let done = '';
  let pending: string[] = [];
  for (const [token, inside] of tokens(css)) {
    pending.push(token);
    if (token !== '{' && !((token === '}' || token === ';') && (inside ?? '{') === '{')) continue;
    done +=
      token === '{' && holdsSelectors(pending)
        ? replaceIn(pending, replacements)
        : pending.join('');
    pending = [];
  }
  return done + pending.join('');
}
