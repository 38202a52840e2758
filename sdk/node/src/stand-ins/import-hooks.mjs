import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isModuleNotFound, standInFor } from './catalogue.js';

/** A module in the folder above each node_modules of NODE_PATH would find the packages there. */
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
