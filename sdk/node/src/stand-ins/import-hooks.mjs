import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isModuleNotFound, standInFor } from './catalogue.js';

/** Imports are retried from these locations, which lie next to each node_modules folder of NODE_PATH. */
const OTHER_IMPORTERS = (process.env.NODE_PATH ?? '')
  .split(path.delimiter)
  .filter(Boolean)
  .map((folder) => pathToFileURL(path.join(folder, '../index.js')).href);

let withStandIns = true;

/** @type {import('node:module').InitializeHook<{ withStandIns: boolean }>} */
export function initialize(data) {
  withStandIns = data.withStandIns;
}

/** @type {import('node:module').ResolveHook} */
export async function resolve(specifier, context, nextResolve) {
  const standIn = withStandIns ? standInFor(specifier) : undefined;
  let notFound;
  if (standIn?.onlyIfMissing !== false) {
    for (const parentURL of [context.parentURL, ...(specifier.startsWith('.') ? [] : OTHER_IMPORTERS)]) {
      try {
        return await nextResolve(specifier, { ...context, parentURL });
      } catch (error) {
        if (!isModuleNotFound(error)) throw error;
        notFound ??= error;
      }
    }
  }
  if (!standIn) throw notFound;
  return { url: pathToFileURL(standIn.file).href, format: 'commonjs', shortCircuit: true };
}
