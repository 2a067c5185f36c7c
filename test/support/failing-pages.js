// The pages of test/fixtures/failing-pages.json, by name.
import { TAG } from './element.js';

const pages = await (await fetch('/test/fixtures/failing-pages.json')).json();

export const failingPage = (name, tag = TAG) =>
  pages.find((page) => page.name === name).html.replace('{{X}}', tag);
