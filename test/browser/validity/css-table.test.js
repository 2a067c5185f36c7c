import { openPage, until } from '../../support/harness.js';
import { mismatches } from '../../support/situations.js';

const DISABLED = 'disabled';
const px = (value) => [value - 0.06, value + 0.06];
const size = (value) => [value - 1, value + 1];

// Each row: declarations at a bound and just past it, and what they give. One em is 20px.
const table = {
  'color and background-color': {
    'color:#949494;background-color:#fff': {},
    'color:#959595;background-color:#fff': DISABLED,
    'color:rgb(0 0 0/1)': {},
    'color:rgb(0 0 0/.99)': DISABLED,
    'background-color:rgb(255 255 255/.99)': DISABLED,
  },
  'colours in other spaces': {
    'color:lab(61.5 0 0);background-color:#fff': {},
    'color:lab(61.8 0 0);background-color:#fff': DISABLED,
    'color:color(display-p3 .58 .58 .58);background-color:color(xyz .95 1 1.089)': {},
    'color:color(display-p3 .59 .59 .59);background-color:oklab(1 0 0)': DISABLED,
    'background-color:oklch(.95 0 0/.99)': DISABLED,
    'color:color(srgb 1.2 0 0);background-color:#fff': {},
    'color:color(srgb 1.7 1.7 1.7);background-color:#fff': DISABLED,
  },
  'font-size': {
    'font-size:13px': {},
    'font-size:12.9px': DISABLED,
    'font-size:48px': {},
    'font-size:48.2px': DISABLED,
  },
  zoom: { 'zoom:.65': {}, 'zoom:.64': DISABLED, 'zoom:2.4': {}, 'zoom:2.42': DISABLED },
  'outline-offset': {
    'outline:solid;outline-offset:1px': { 'host.outlineOffset': '1px' },
    'outline:solid;outline-offset:0': { 'host.outlineOffset': '0px' },
    'outline:solid;outline-offset:-1px': { 'host.outlineOffset': '0px' },
  },
  margin: {
    'margin:0 1px': { 'host.marginTop': '0px', 'host.marginLeft': '1px' },
    'margin:-1px 1px': { 'host.marginTop': '0px', 'host.marginLeft': '1px' },
    'margin-inline-end:-1px!important': { 'host.marginRight': '0px' },
    'margin-block-end:-5%': { 'host.marginBottom': '0px' },
    'margin-left:calc(10% - 100px)': { 'host.marginLeft': '0px' },
  },
  'font-weight and font-style': {
    'font-weight:201': { 'label.fontWeight': '201' },
    'font-weight:200': { 'label.fontWeight': '200' },
    'font-weight:199': { 'label.fontWeight': '200' },
    'font-style:italic': { 'label.fontStyle': 'italic' },
    'font-style:oblique 30deg': { 'label.fontStyle': 'normal' },
  },
  'word-spacing': {
    'word-spacing:.49em': { 'label.wordSpacing': px(9.8) },
    'word-spacing:.5em': { 'label.wordSpacing': px(10) },
    'word-spacing:.51em': { 'label.wordSpacing': px(10) },
    'word-spacing:0': { 'label.wordSpacing': px(0) },
    'word-spacing:-.01em': { 'label.wordSpacing': px(0) },
  },
  'letter-spacing': {
    'letter-spacing:.19em': { 'label.letterSpacing': px(3.8) },
    'letter-spacing:.2em': { 'label.letterSpacing': px(4) },
    'letter-spacing:.21em': { 'label.letterSpacing': px(4) },
    'letter-spacing:-.05em': { 'label.letterSpacing': px(-1) },
    'letter-spacing:-.06em': { 'label.letterSpacing': px(-1) },
  },
  display: Object.fromEntries(
    ['inline-block', 'inline-flex', 'grid', 'contents', 'table', 'list-item'].map((value) => [
      `display:${value}`,
      { 'host.display': 'inline-block' },
    ]),
  ),
  'min-height': {
    'height:0;min-height:22px': { 'box.height': size(22) },
    'height:0;min-height:1em': { 'box.height': size(20) },
    'height:0;min-height:18px': { 'box.height': size(20) },
    'block-size:0;min-block-size:0': { 'box.height': size(20) },
    'height:0;min-height:1%': { 'box.height': size(20) },
  },
  'max-height': {
    'height:99px;max-height:58px': { 'box.height': size(58) },
    'height:99px;max-height:3em': { 'box.height': size(60) },
    'height:99px;max-height:62px': { 'box.height': size(60) },
    'block-size:99px;max-block-size:none': { 'box.height': size(60) },
  },
  'padding-top': {
    'padding-top:19px': { 'host.paddingTop': px(19), 'host.paddingBottom': px(19) },
    'padding-top:1em': { 'host.paddingTop': px(20), 'host.paddingBottom': px(20) },
    'padding-block-start:21px': { 'host.paddingTop': px(20), 'host.paddingBottom': px(20) },
    'padding-bottom:1px': { 'host.paddingBottom': px(13) },
    'height:40px;padding-top:1px': { 'host.paddingTop': '0px', 'host.paddingBottom': '0px' },
  },
  'padding-left': {
    'padding-left:99px': { 'host.paddingLeft': px(99), 'host.paddingRight': px(99) },
    'padding-left:5em': { 'host.paddingLeft': px(100), 'host.paddingRight': px(100) },
    'padding-inline-start:101px': { 'host.paddingLeft': px(100), 'host.paddingRight': px(100) },
    'inline-size:200px;padding-left:1px': { 'host.paddingLeft': '0px', 'host.paddingRight': '0px' },
  },
  transform: {
    'transform:translate(9px,2px) scale(1)': {},
    'transform:scale(1.01)': {},
    'transform:scale(.99)': DISABLED,
    'transform:scale(1.02,1.01)': DISABLED,
    'transform:skewX(1deg)': DISABLED,
    'transform:rotateY(20deg)': DISABLED,
    'transform:translateZ(0)': {},
  },
  'rotate and scale': {
    'rotate:1turn': {},
    'rotate:1deg': DISABLED,
    'rotate:x 30deg': DISABLED,
    'scale:1.01;translate:4px': {},
    'scale:.99': DISABLED,
    'scale:1 -1': DISABLED,
    'rotate:9deg;transform:rotate(-9deg)': {},
  },
  containment: {
    'contain:paint': { 'host.contain': 'paint' },
    'contain:strict': { 'host.contain': 'none', 'box.width': [150, 250] },
    'container-type:inline-size': { 'box.width': [150, 250] },
    'content-visibility:hidden': { 'host.contentVisibility': 'visible', 'box.width': [150, 250] },
  },
  'properties with no effect': {
    'opacity:0!important;filter:blur(2px)': { 'host.opacity': '1', 'host.filter': 'none' },
    'mask-image:linear-gradient(#0000,#0000)': { 'host.maskImage': 'none' },
    'box-shadow:inset 0 0 9px red,0 1px red': {
      'host.boxShadow': 'rgb(255, 0, 0) 0px 1px 0px 0px',
    },
    '-webkit-text-fill-color:#0000': { 'label.webkitTextFillColor': 'rgb(4, 30, 73)' },
    'text-indent:-999px': { 'label.textIndent': '0px' },
    'text-shadow:0 0 4px red': { 'label.textShadow': 'none' },
  },
};

// Each page waits out two cool-downs, so a page takes as many rows as it has places for.
const PLACES = 29;
const sheets = [[]];
for (const row of Object.keys(table)) {
  const styles = [...sheets.at(-1), row].flatMap((each) => Object.keys(table[each]));
  if (styles.length > PLACES) sheets.push([]);
  sheets.at(-1).push(row);
}

/** One element per style, each in a place of its own that the others cannot shift. */
async function openStyles(styles) {
  const page = await openPage({
    css: `body { margin: 8px; display: grid; grid: auto-flow 125px / repeat(3, 550px) }
      permission-element { font-size: 20px }
      ${styles.map((style, index) => `.s${index} { ${style} }`).join('\n')}`,
    html: [...styles.map((_, index) => `s${index}`), 'plain']
      .map(
        (name) =>
          `<div><permission-element type="geolocation" class="${name}"></permission-element></div>`,
      )
      .join(''),
  });
  Object.assign(page.frame.style, { width: '1680px', height: '1280px' });
  const elements = page.$$('permission-element');
  const plain = elements.pop();
  await until(
    () =>
      plain.isValid &&
      elements.every((each) => each.isValid || each.invalidReason === 'style_invalid'),
    () => [plain, ...elements].map((each) => each.invalidDetail).join('|'),
  );
  return { page, elements, plain };
}

function looksOf(element) {
  const { getComputedStyle } = element.ownerDocument.defaultView;
  const { display, margin, padding, width, height, outlineOffset, boxShadow } =
    getComputedStyle(element);
  const { font, wordSpacing, letterSpacing } = getComputedStyle(
    element.shadowRoot.querySelector('#text'),
  );
  return [
    display,
    margin,
    padding,
    width,
    height,
    outlineOffset,
    boxShadow,
    font,
    wordSpacing,
    letterSpacing,
  ].join();
}

describe('the CSS table', () => {
  for (const rows of sheets) {
    it(`${rows.join('; ')}: at the bounds, past them, and after repair`, async () => {
      const cases = Object.assign({}, ...rows.map((row) => table[row]));
      const styles = Object.keys(cases);
      const { elements, plain } = await openStyles(styles);
      const faults = () =>
        styles.flatMap((style, index) => {
          const element = elements[index];
          const disabled = cases[style] === DISABLED;
          const found = disabled ? [] : mismatches(element, cases[style]);
          if (element.isValid === disabled) found.push(`the verdict is "${element.invalidDetail}"`);
          if (element.getAttributeNames().join() !== 'type,class')
            found.push('its attributes changed');
          return found.map((fault) => `${style}: ${fault}`);
        });
      await until(
        () => !faults().length,
        () => faults().join('\n'),
      );

      for (const element of elements) element.className = '';
      await until(
        () => elements.every((each) => each.isValid && looksOf(each) === looksOf(plain)),
        'repair',
      );
    });
  }

  it('min-width and max-width: from one to three times the content', async () => {
    const { page, elements } = await openStyles(['width:0', ...Array(6).fill('')]);
    const fit = elements.shift().getBoundingClientRect().width;
    const cases = [
      [`width:0;min-width:${fit + 4}px`, fit + 4],
      [`width:0;min-width:${fit - 4}px`, fit],
      ['inline-size:0;min-inline-size:1%', fit],
      [`width:540px;max-width:${3 * fit - 4}px`, 3 * fit - 4],
      [`width:540px;max-width:${3 * fit + 4}px`, 3 * fit],
      ['inline-size:100%;max-inline-size:none', 3 * fit],
    ];
    const widthsAre = (widths) =>
      elements.every(
        (each, index) => Math.abs(each.getBoundingClientRect().width - widths[index]) < 1,
      );
    const natural = page.$('.plain').getBoundingClientRect().width;

    cases.forEach(([style], index) => (elements[index].style.cssText = style));
    await until(() => widthsAre(cases.map(([, width]) => width)), 'the clamps');
    for (const element of elements) element.style.cssText = '';
    await until(() => widthsAre(cases.map(() => natural)), 'repair');
  });
});
