// Compiles the files of a skill that can run only as ES modules, as Node imports them.

import { isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SourceResolver } from '../project/source-resolver.js';
import { Compiler } from './compiler.js';

/** @type {Compiler} */
let compiler;
/** @type {SourceResolver} */
let resolver;

/** @type {import('node:module').InitializeHook<{ root: string, entry: string }>} */
export function initialize({ root, entry }) {
  compiler = new Compiler(root, entry, 'ESNext');
  resolver = new SourceResolver(root, true);
}

/** @type {import('node:module').ResolveHook} */
export function resolve(specifier, context, nextResolve) {
  const importer = pathOf(context.parentURL);
  const own = compiler.isOwn(importer) && !isBuiltin(specifier) && resolver.resolve(specifier, importer);
  return nextResolve(own ? pathToFileURL(own).href : specifier, context);
}

/** @type {import('node:module').LoadHook} */
export function load(url, context, nextLoad) {
  const file = pathOf(url);
  const source = file && compiler.compile(file);
  return source === undefined ? nextLoad(url, context) : { format: 'module', source, shortCircuit: true };
}

/** @param {string | undefined} url */
function pathOf(url) {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}
