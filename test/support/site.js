import { readFileSync } from 'node:fs';
import { listen, send, sendFile } from '../../scripts/static-server.js';

const PROBE = readFileSync(new URL('probe.js', import.meta.url));

/** Requests are most of what a page costs, so what every page has is fetched once. */
const CACHED = { 'cache-control': 'max-age=3600' };

const source = (code) => (typeof code === 'function' ? `(${code})();` : code);

/** What test pages are served from: pages made to order, and the project's files as they are. */
export class Site {
  #files = new Map();
  #broken = new Map();
  #hanging = new Set();
  #count = 0;
  #probe = this.addFile('probe.js', PROBE, CACHED);
  #baseSheet = this.addFile('base.css', 'body { margin: 48px; }', CACHED);

  /** Serves `body` at a new path that ends in `name`, and returns that path. */
  addFile(name, body, headers) {
    const path = `/generated/${++this.#count}/${name}`;
    this.#files.set(path, { body, headers });
    return path;
  }

  /** Returns the path of a new page. Its scripts and styles are files, to suit a strict CSP. */
  addPage(options = {}) {
    const { html = '', css, head = '', lang = 'en', before, script, headers } = options;
    const { entries = ['permission-element'] } = options;
    const classic = (name, code) =>
      code ? `<script src="${this.addFile(name, source(code))}"></script>` : '';
    const sheet = (name, rules) =>
      rules ? `<link rel="stylesheet" href="${this.addFile(name, rules)}">` : '';
    const modules = entries.map(
      (entry) => `<script type="module" src="/dist/browser/${entry}.js"></script>`,
    );
    const page = `<!doctype html>
<html${lang ? ` lang="${lang}"` : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Test page</title>
<script src="${this.#probe}"></script>
${classic('before.js', before)}
<link rel="stylesheet" href="${this.#baseSheet}">
${head}
${sheet('page.css', css)}
${modules.join('\n')}
</head>
<body>${html}${classic('script.js', script)}</body></html>`;
    return this.addFile('index.html', page, headers);
  }

  /** Makes the files of dist/browser/ whose path matches `fail` or `hang`, or lets them `heal`. */
  breakChunks(pattern, mode) {
    if (mode === 'heal') this.#broken.delete(pattern);
    else this.#broken.set(pattern, mode);
    const waiting = [...this.#hanging];
    this.#hanging.clear();
    for (const [request, response] of waiting) this.handle(request, response);
  }

  healChunks() {
    for (const pattern of this.#broken.keys()) this.breakChunks(pattern, 'heal');
  }

  #breakage(path) {
    if (!path.startsWith('/dist/browser/')) return undefined;
    return [...this.#broken].find(([pattern]) => new RegExp(pattern).test(path))?.[1];
  }

  handle = (request, response) => {
    const [path] = request.url.split('?');
    const file = this.#files.get(path);
    const breakage = this.#breakage(request.url);
    // A sandboxed frame has no origin, so every module is foreign to it.
    response.setHeader('access-control-allow-origin', '*');
    if (file) send(response, path, file.body, file.headers);
    else if (path === '/favicon.ico') response.writeHead(204).end();
    else if (breakage === 'fail') response.writeHead(503, { 'cache-control': 'no-store' }).end();
    else if (breakage === 'hang') this.#hanging.add([request, response]);
    else sendFile(request, response);
  };
}

/** A site on a free port, at `origin` and, as a second origin, at `otherOrigin`. */
export async function startSite() {
  const site = new Site();
  const { port, close } = await listen(site.handle);
  return Object.assign(site, {
    origin: `http://localhost:${port}`,
    otherOrigin: `http://127.0.0.1:${port}`,
    close,
  });
}
