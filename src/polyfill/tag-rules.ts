import { styles } from '../element/styles.js';
import { splitRules } from './css-text.js';
import { FACE_TAG, ID_ATTRIBUTE, stateAttribute } from './names.js';

const TAG = `[${ID_ATTRIBUTE}]`;

const HIDDEN_FALLBACK = `${TAG}:not([${stateAttribute('fallback')}])>:not(${FACE_TAG}){display:none!important}`;

/** The rules for the host alone. The others would reach the page's own elements. */
function hostRules(css: string): string {
  return splitRules(css)
    .map((rule) => {
      const open = rule.indexOf('{');
      const prelude = rule.slice(0, open).trim();
      if (/^@(media|supports)/.test(prelude)) {
        return `${prelude}{${hostRules(rule.slice(open + 1, -1))}}`;
      }
      return prelude.startsWith(':host') ? rule : '';
    })
    .join('');
}

/** The element's own look and locks, addressed to literal tags. */
export function tagRules(): string {
  return (
    hostRules(styles.join('').replace(/\/\*[^]*?\*\//g, ''))
      .replace(/:state\(([\w-]+)\)/g, (_, state: string) => `[${stateAttribute(state)}]`)
      .replaceAll(':host(', `${TAG}:is(`)
      .replaceAll(':host', TAG) + HIDDEN_FALLBACK
  );
}
