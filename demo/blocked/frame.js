import { $, create, write } from '../js/dom.js';
import { applyTheme } from '../js/theme.js';
import { platforms } from './platforms.js';
import { scenarios } from './scenarios.js';
import { hideNativeElements, reportPlatform, reportState } from './stand-ins.js';

const query = new URLSearchParams(location.search);
const pick = (table, key) => Object.hasOwn(table, query.get(key)) && table[query.get(key)];
const { type, title, about, stage } = pick(scenarios, 'problem') || scenarios['blocked-by-site'];
const userAgent = pick(platforms, 'platform');

hideNativeElements();
reportState('prompt');
if (userAgent) reportPlatform(userAgent);
stage?.();

applyTheme(query.get('theme'));
$('h1').textContent = title;
$('#about').textContent = about;

// Only now, so that the element meets nothing but the stand-ins.
await import('../../dist/browser/permission-element.js');

const element = create('permission-element', { type, lang: query.get('lang') ?? 'en' });
$('#place').append(element);

// Not every problem comes with an event.
setInterval(() => write($('output'), `"${element.problem}"`), 200);
