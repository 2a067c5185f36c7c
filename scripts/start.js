import { build, fail, installIfNeeded } from './setup.js';
import { listen, sendFile } from './static-server.js';

const USUAL_PORT = 8000;

function serveDemo(request, response) {
  if (request.url === '/') response.writeHead(302, { location: '/demo/' }).end();
  else sendFile(request, response);
}

installIfNeeded();
// The demo needs no declarations.
build({ fast: true });

const { PORT } = process.env;
const { port } = await listen(serveDemo, Number(PORT || USUAL_PORT)).catch((error) =>
  PORT ? fail(`Cannot serve on PORT=${PORT}: ${error.message}`) : listen(serveDemo),
);
console.log(`The demo is at http://localhost:${port}/demo/ (Ctrl+C stops it)`);
