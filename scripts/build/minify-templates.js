import { transformSync } from 'esbuild';
import MagicString from 'magic-string';

const hole = (index) => `__hole${index}__`;
const HOLE = /__hole\d+__/g;

/** One space stays wherever there was any, since it can show between inline elements. */
const collapse = (text) => text.replace(/\s*\n\s*/g, ' ');

function minifyCss(text) {
  const { code, warnings } = transformSync(text, { loader: 'css', minify: true, charset: 'utf8' });
  const keptHoles = String(code.match(HOLE)) === String(text.match(HOLE));
  // A fragment, such as bare declarations, is not a style sheet that esbuild can be trusted with.
  return warnings.length === 0 && keptHoles
    ? code.trim()
    : collapse(text.replace(/\/\*[^]*?\*\//g, ''));
}

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', collapse],
  ['svg', collapse],
]);

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* taggedTemplates(child);
  }
}

/** A Rollup plugin that minifies the text of Lit's `css`, `html` and `svg` template literals. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules') || !/\b(css|html|svg) ?`/.test(code)) return null;
      const edited = new MagicString(code);
      for (const { tag, quasi } of taggedTemplates(this.parse(code))) {
        const minify = MINIFIERS.get(tag.name);
        if (!minify) continue;
        const text = quasi.quasis.map(({ value }, i) => (i ? hole(i) : '') + value.cooked).join('');
        const parts = minify(text).split(HOLE);
        quasi.quasis.forEach(({ start, end }, i) => {
          const raw = parts[i].replace(/\\|`|\$\{/g, '\\$&');
          if (start < end) edited.update(start, end, raw);
          else edited.appendLeft(start, raw);
        });
      }
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
  };
}
