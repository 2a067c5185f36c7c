import { styles } from '../element/styles.js';
import { splitRules } from './css-text.js';
import { FACE_TAG, ID_ATTRIBUTE, mediaTags, stateAttribute } from './names.js';

const TAG = `[${ID_ATTRIBUTE}]`;

const HIDDEN_FALLBACK = `${TAG}:not([${stateAttribute('fallback')}])>:not(${FACE_TAG}){display:none!important}`;

/** Chromium's default look. `<geolocation>` keeps the element's, which pages already rely on. */
const MEDIA_LOOK =
  `:is(${Object.keys(mediaTags).join()})${TAG}:not([${stateAttribute('fallback')}]){` +
  'box-sizing:content-box;padding:8px 16px;border:1px solid;border-radius:3px;' +
  'color:ButtonText;background-color:ButtonFace;' +
  'color:light-dark(#000,#fff);background-color:light-dark(#efefef,#6b6b6b);' +
  'font-family:Arial,Helvetica,sans-serif;font-weight:400;--_label-height:1.3em}';

/** Chromium lets the icon's margin be 3em. */
const ICON_FRAME = `${TAG}:not(permission){--_icon-frame:4.5em}`;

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
      .replaceAll(':host', TAG) +
    MEDIA_LOOK +
    ICON_FRAME +
    HIDDEN_FALLBACK
  );
}
