'use strict';

const fs = require('node:fs');
const { isBuiltin } = require('node:module');
const { readText } = require('./files');
const { isInstalledFile, isPath } = require('./source-resolver');

/** @import { SourceResolver } from './source-resolver' */

const STRING_OR_COMMENT =
  /("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|`[^`\\]*(?:\\[^][^`\\]*)*`)|\/\/[^\n]*|\/\*[^]*?\*\//g;
const REQUIRE = /(?<![.\w$])(?:require|import)\s*\(\s*(['"`])([^'"`$\n]+)\1\s*\)/g;
const IMPORT = /^[ \t]*(?:import|export)\b(?!\s+type\s)(?:[\w\s{},*$]*?\bfrom)?\s*(['"])([^'"\n]+)\1/gm;
const DECORATOR = /^[ \t]*@[A-Z]\w*\(/m;
const COMMON_JS_EXPORT = /^(module\.)?exports\b/m;

/** A larger file is a bundle or data. Only the packages that it requires are of interest. */
const LARGEST_SOURCE = 500_000;

/** A checkout or a copy writes sources and build output in any order, but within this many milliseconds. */
const CHECKOUT_MARGIN_MS = 5000;

/**
 * @typedef {object} Import
 * @property {string} name A package's name, or a path as it was written.
 * @property {string} file The file that has the import.
 * @property {number} line 0 in a bundle.
 *
 * @typedef {object} ImportGraph
 * @property {Map<string, string>} sources The skill's own files with their code, without comments. The entry is first.
 * @property {Import[]} packages
 * @property {Import[]} missingFiles
 * @property {boolean} needsCompiler Whether Node cannot run the files as they are.
 */

/**
 * Follows the imports from a skill's entry by reading the files. It runs none of them.
 *
 * @param {string} entry
 * @param {SourceResolver} resolver
 * @returns {ImportGraph}
 */
function readImports(entry, resolver) {
  /** @type {ImportGraph} */
  const graph = { sources: new Map(), packages: [], missingFiles: [], needsCompiler: false };
  const files = new Set([entry]);
  for (const file of files) {
    const code = withoutComments(readText(file));
    graph.sources.set(file, code);
    const isSource = code.length <= LARGEST_SOURCE;
    graph.needsCompiler ||= isCompiledLanguage(file) || (isSource && usesBabelSyntax(code));
    for (const match of [...code.matchAll(REQUIRE), ...(isSource ? code.matchAll(IMPORT) : [])]) {
      const specifier = match[2];
      const line = isSource ? code.slice(0, match.index).split('\n').length : 0;
      const own = isBuiltin(specifier) ? undefined : resolver.resolve(specifier, file);
      if (own) {
        if (/\.[mc]?[jt]sx?$/.test(own) && !isInstalledFile(own)) files.add(own);
      } else if (isPath(specifier)) {
        if (isSource && !resolver.isTypes(specifier, file)) graph.missingFiles.push({ name: specifier, file, line });
      } else if (!isBuiltin(specifier) && !specifier.startsWith('#')) {
        graph.packages.push({ name: packageName(specifier), file, line });
      }
    }
  }
  return graph;
}

/**
 * Whether the author has edited TypeScript since its output was built.
 *
 * @param {ImportGraph} built
 * @param {SourceResolver} resolver
 */
function isOutOfDate(built, resolver) {
  const [entry] = built.sources.keys();
  const source = resolver.sourceOf(entry);
  // A bundle is one file, which stands for all that its source imports.
  const pairs = [
    ...[...built.sources.keys()].map((file) => [resolver.sourceOf(file), file]),
    ...(source && built.sources.size === 1 ? [...readImports(source, resolver).sources.keys()] : []).map((file) => [
      file,
      entry,
    ]),
  ];
  return pairs.some(
    ([edited, output]) =>
      edited && output && fs.statSync(edited).mtimeMs > fs.statSync(output).mtimeMs + CHECKOUT_MARGIN_MS,
  );
}

/** @param {string} file */
function isCompiledLanguage(file) {
  return /\.([mc]?ts|[jt]sx)$/.test(file);
}

/**
 * Detects syntax that Node rejects: decorators, an `import` without a file extension, and `import` mixed with `exports`.
 *
 * @param {string} code
 */
function usesBabelSyntax(code) {
  const imports = [...code.matchAll(IMPORT)].map((match) => match[2]);
  return (
    imports.length > 0 &&
    (DECORATOR.test(code) ||
      COMMON_JS_EXPORT.test(code) ||
      imports.some((name) => isPath(name) && !/\.([mc]?js|json)$/.test(name)))
  );
}

/**
 * Removes comments but keeps their line breaks, so that line numbers do not change.
 *
 * @param {string} code
 */
function withoutComments(code) {
  if (code.length > LARGEST_SOURCE) return code;
  return code.replace(STRING_OR_COMMENT, (all, string) => string ?? all.replace(/[^\n]/g, ''));
}

/** @param {string} specifier */
function packageName(specifier) {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

module.exports = { isCompiledLanguage, isOutOfDate, packageName, readImports, withoutComments };
