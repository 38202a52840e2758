'use strict';

const Module = require('node:module');

/**
 * Lets a function decide which file `require` loads. Node 20 has no public hook for that.
 *
 * @param {(specifier: string, importer: string | undefined, next: () => string) => string} resolve
 */
function interceptRequire(resolve) {
  /** @type {{ _resolveFilename(specifier: string, parent: NodeJS.Module | undefined, ...rest: unknown[]): string }} */
  const loader = /** @type {any} */ (Module);
  const original = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (specifier, parent, ...rest) =>
    resolve(specifier, parent?.filename, () => original(specifier, parent, ...rest));
}

module.exports = { interceptRequire };
