import { countRequests, openButton } from '../../support/element.js';
import { failingPage } from '../../support/failing-pages.js';
import { expectToAsk, expectVerdicts, reaches } from '../../support/gallery.js';
import { click, openPage, record, until } from '../../support/harness.js';

const COVERED = /^intersection_occluded_or_distorted .* is painted over it/;
const DISTORTED = /^intersection_occluded_or_distorted Its ancestor/;

const css =
  '.over { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none }';
const over = (style, tag = 'div', attributes = '') =>
  `{{X}}<${tag} class="over" style="${style}" ${attributes}></${tag}>`;

const svg = (content, size = "width='250' height='54'") =>
  `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' ${size}>${content}</svg>`;
const sheet = (alpha) => svg(`<rect width='250' height='54' opacity='${alpha}'/>`);
const dot = svg("<rect width='16' height='16'/>", "width='16' height='16'");
const rightEnd = svg("<rect x='200' width='50' height='54'/>");
const background = (image, rest = '') => `background: url(&quot;${image}&quot;) ${rest}`;
const picture = (image, style = '') => over(style, 'img', `alt="" src="${image}"`);

describe('pages from UI libraries', () => {
  for (const name of ['press-ripple', 'clear-image-layer', 'rotations-cancel']) {
    it(`${name}: a click asks`, async () => {
      const { page, element } = await openButton({ html: failingPage(name) });
      await expectToAsk(page, element);
    });
  }

  it('generated-text-cover: a click is refused', async () => {
    const html = failingPage('generated-text-cover');
    const page = await openPage({ html, before: countRequests });
    const refusals = record(page.$('#x'), 'activationblocked');
    await reaches(page.$('#x'), COVERED);
    await click(page.$('#x'));
    await until(() => refusals[0]?.reason === 'intersection_occluded_or_distorted');
  });
});

describe('a click-through image', () => {
  it('as a background is judged by its pixels over the label', () =>
    expectVerdicts(
      {
        'alpha 0.2': [over(background(sheet(0.2)))],
        'alpha 0.22': [over(background(sheet(0.22))), COVERED],
        'in a faint layer': [over(`${background(sheet(1))}; opacity: .2`)],
        'in a stronger layer': [over(`${background(sheet(1))}; opacity: .3`), COVERED],
        'two that add up': [
          over(background(sheet(0.15), `, url(&quot;${sheet(0.15)}&quot;)`)),
          COVERED,
        ],
        'on a colour': [over(background(sheet(0), 'gold')), COVERED],
        'drawn elsewhere': [over(background(rightEnd))],
        'sized onto the label': [over(background(rightEnd, '0 0 / 40% 100% no-repeat')), COVERED],
        'shifted onto the label': [over(background(rightEnd, '-150px 0')), COVERED],
        'once, in a corner': [over(background(dot, 'right 4px top 4px no-repeat'))],
        'once, on the padding': [over(background(dot, '6px 6px no-repeat'))],
        'once, on the label': [over(background(dot, '30% 50% no-repeat')), COVERED],
        repeated: [over(background(dot, '100% 0')), COVERED],
        'repeated above it': [over(background(dot, 'repeat-x'))],
        'repeated down through it': [over(background(dot, '60px 0 repeat-y')), COVERED],
        'mirrored onto the label': [over(`${background(rightEnd)}; scale: -1 1`), COVERED],
        'faint and tilted': [over(`${background(sheet(0.1))}; rotate: 3deg`)],
        'with no size': [
          over(background(svg("<rect width='100%25' height='100%25'/>", ''))),
          COVERED,
        ],
        'in a pseudo-element': [
          `{{X}}<style>&::after { content: ''; position: absolute; inset: 0; pointer-events: none;
            background: url("${sheet(0.1)}") }</style>`,
        ],
        'from the network': [over(background('/demo/icon.svg', '100% 0 / 9px no-repeat')), COVERED],
        broken: [over(background('data:image/png;base64,AAAA')), COVERED],
        'taking clicks': [over(`${background(sheet(0.1))}; pointer-events: auto`), COVERED],
      },
      { css },
    ));

  it('is judged alike as an img, a blob, a canvas or letters', () =>
    expectVerdicts(
      {
        'a faint img': [picture(sheet(0.15))],
        'a strong img': [picture(sheet(0.5)), COVERED],
        'an img drawn elsewhere': [picture(rightEnd)],
        'an img fitted elsewhere': [picture(dot, 'object-fit: contain; object-position: right')],
        'an img fitted on it': [picture(dot, 'object-fit: contain; object-position: 30%'), COVERED],
        ...Object.fromEntries(
          ['data', 'blob', 'img', 'canvas'].flatMap((kind) => {
            const made = (alpha) =>
              over('', /img|canvas/.exec(kind)?.[0], `data-kind="${kind}" data-alpha="${alpha}"`);
            return [
              [`faint, made as ${kind}`, [made(0.15)]],
              [`strong, made as ${kind}`, [made(0.6), COVERED]],
            ];
          }),
        ),
        'faint letters': ['{{X}}<p class="over" style="opacity: .15">DRAFT DRAFT DRAFT</p>'],
        'strong letters': [
          '{{X}}<p class="over" style="opacity: .3">DRAFT DRAFT DRAFT</p>',
          COVERED,
        ],
        'faint SVG letters': [
          '{{X}}<svg class="over"><text x="30" y="32" fill-opacity=".15">DRAFT</text></svg>',
        ],
      },
      {
        css,
        script: () => {
          for (const layer of document.querySelectorAll('[data-kind]')) {
            const { kind, alpha } = layer.dataset;
            const canvas = kind === 'canvas' ? layer : document.createElement('canvas');
            const context = canvas.getContext('2d');
            context.globalAlpha = alpha;
            context.fillRect(0, 0, 300, 150);
            const show = (url) =>
              kind === 'img' ? (layer.src = url) : (layer.style.background = `url(${url})`);
            if (kind === 'data') show(canvas.toDataURL());
            else if (kind !== 'canvas') canvas.toBlob((blob) => show(URL.createObjectURL(blob)));
          }
        },
      },
    ));
});

describe('generated text', () => {
  const generated = (rule, style = '', attributes = '') =>
    `${over(`display: flex; align-items: center; ${style}`, 'i', attributes)}<style>& i${rule}</style>`;

  it('is a cover where it lies over the button', () =>
    expectVerdicts(
      {
        after: [generated('::after { content: "SOLD OUT" }'), COVERED],
        before: [generated('::before { content: "SOLD OUT" }'), COVERED],
        'one letter': [generated('::after { content: "X" }', 'left: 67px'), COVERED],
        'an attribute': [
          generated('::after { content: attr(title) }', '', 'title="Gone"'),
          COVERED,
        ],
        'a counter': [generated('::after { content: counter(n) }', 'left: 50px'), COVERED],
        inert: [generated('::after { content: "SOLD OUT" }', '', 'inert'), COVERED],
        'a block of colour': [
          generated('::after { content: ""; width: 90px; height: 20px; background: red }'),
          COVERED,
        ],
        'beside it': [generated('::after { content: "New" }', 'justify-content: end')],
        'beneath it': [generated('::after { content: "SOLD OUT" }', 'z-index: -1')],
        transparent: [generated('::after { content: "SOLD OUT"; color: #0000 }')],
        hidden: [generated('::after { content: "SOLD OUT"; visibility: hidden }')],
        faint: [generated('::after { content: "DRAFT"; opacity: .15 }')],
        empty: [generated('::after { content: " " }')],
        'in the same line': [
          '{{X}}<style>&::before { content: "Go"; pointer-events: none }</style>',
        ],
      },
      { css },
    ));
});

describe('transforms', () => {
  const nested = (outer, inner, own = '') =>
    `<div style="${outer}"><div style="${inner}">{{X}}</div></div><style>& [type] { ${own} }</style>`;
  const DEEP = 'transform-style: preserve-3d;';

  it('are judged by their product', () =>
    expectVerdicts({
      'rotations that cancel': [nested('rotate: 20deg', 'transform: rotate(-20deg)')],
      'rotations that do not': [nested('rotate: 20deg', 'rotate: -15deg'), DISTORTED],
      'skews that cancel': [nested('transform: skewX(-9deg)', 'transform: skewX(9deg)')],
      'mirrored twice': [nested('scale: -1 1', 'scale: -1 1')],
      'shrunk and enlarged': [nested('scale: .5', 'scale: 2')],
      'shrunk more than enlarged': [nested('scale: .5', 'scale: 1.5'), DISTORTED],
      'shrunk, and enlarged by itself': [nested('scale: .8', '', 'scale: 1.25')],
      'two properties of one box': [nested('rotate: 9deg; transform: rotate(-9deg)', '')],
      'the back of a flipped card': [nested(`${DEEP} rotate: y 180deg`, 'rotate: y 180deg')],
      'turns that cancel in depth': [nested(`${DEEP} rotate: y 40deg`, 'rotate: y -40deg')],
      'the same, flattened': [nested('rotate: y 40deg', 'rotate: y -40deg'), DISTORTED],
      'the same, flattened by opacity': [
        nested(`${DEEP} opacity: .99; rotate: y 40deg`, 'rotate: y -40deg'),
        DISTORTED,
      ],
    }));
});
