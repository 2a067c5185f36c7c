import { features, type Access, type Extensions, type PermissionType } from './features.js';

export type Warn = (message: string) => void;

const MAX_LENGTH = 1024;

/** The value, or `''` with a warning if it is too long to be meant. */
export function withinLimit(attribute: string, value: string, warn: Warn): string {
  if (value.length <= MAX_LENGTH) return value;
  warn(
    `${attribute} is refused: it has ${value.length} characters, and the limit is ${MAX_LENGTH}.`,
  );
  return '';
}

/** Word processors add curly quotes and zero-width characters. */
const tidy = (value: string): string => value.replace(/['"‘-‟\u200b-\u200d\u2060]/g, ' ');

/** The name that shares the most runs of three letters with the word, or else all of them. */
function suggest(word: string, names: readonly string[]): string {
  const meant = word
    .replace('video', 'camera')
    .replace('audio', 'microphone')
    .replace(/gps|position/, 'geo');
  const score = (name: string): number =>
    [...meant].filter((_, end) => end > 1 && name.includes(meant.slice(end - 2, end + 1))).length;
  const [best] = names.filter(score).sort((a, b) => score(b) - score(a));
  return best ? `Did you mean "${best}"?` : `Known: ${names.join(', ') || 'none'}.`;
}

export function parseType(value: string, warn: Warn): Access['types'] | undefined {
  if (Object.hasOwn(features, value)) return [value as PermissionType];
  const text = withinLimit('type', value, warn);
  if (text !== value) return undefined;
  const known = Object.keys(features);
  const words = (
    tidy(text)
      .toLowerCase()
      .match(/[^\s,;]+/g) ?? []
  ).map((word) => (word === 'clipboard' ? 'clipboard-read' : word));
  const unknown = words.find((word) => !known.includes(word));
  const [first, ...rest] = known.filter((name) => words.includes(name)) as PermissionType[];
  if (unknown) warn(`type "${unknown}" is unknown. ${suggest(unknown, known)}`);
  else if (!first) warn('type is missing. Add one, such as type="camera".');
  else if (rest.length && rest.join() !== 'microphone') {
    warn(
      `type "${words.join(' ')}" needs one element each: only camera and microphone go together.`,
    );
  } else return [first, ...rest];
  return undefined;
}

export function parseTypeExt(value: string, types: Access['types'], warn: Warn): Extensions {
  const known = features[types[0]].extensions ?? [];
  const extensions: Extensions = {};
  const pairs = tidy(withinLimit('type-ext', value, warn)).matchAll(
    /([^\s,;:=]+)(?:\s*[:=]\s*([^\s,;]*))?/g,
  );
  for (const [, written = '', text] of pairs) {
    const word = written.toLowerCase().replace(/[-_]/g, '');
    const key = known.find((name) => name === word);
    const flag = text?.toLowerCase() ?? 'true';
    if (!key) {
      warn(`type-ext "${written}" does not apply to ${types.join(' ')}. ${suggest(word, known)}`);
    } else if (key === 'deviceid') {
      if (text) extensions[key] = text;
      else warn('type-ext "deviceid" needs a value, as in deviceid:abc123.');
    } else if (flag === 'true' || flag === 'false') {
      extensions[key] = flag === 'true';
    } else {
      warn(`type-ext "${written}:${text}" is unclear. Write ${key}:true or ${key}:false.`);
    }
  }
  return extensions;
}
