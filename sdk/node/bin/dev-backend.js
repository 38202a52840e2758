'use strict';

// Serves a skill's dev-backend.mjs for dev mode. Usage: dev-backend.js MODULE PORT. It exits when standard input
// closes.

const http = require('node:http');
const { pathToFileURL } = require('node:url');

const [file, port] = process.argv.slice(2);

import(pathToFileURL(file).href).then((backend) => {
  http.createServer(backend.default).listen(Number(port), '127.0.0.1', () => {
    console.log(`antiphon-node listening on http://127.0.0.1:${port}`);
  });
  process.stdin.on('end', () => process.exit()).resume();
});
