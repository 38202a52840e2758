'use strict';

const { isOutOfDate, readImports } = require('./imports');
const { SourceResolver } = require('./source-resolver');

/**
 * Decides whether a skill runs as it was built, or from its TypeScript.
 *
 * @param {import('./locate').SkillCode} code
 * @param {boolean} canCompile Without a compiler, an old build is better than none.
 * @returns {import('./imports').ImportGraph & { entry: string, resolver: SourceResolver }}
 */
function readSources({ root, folder, file }, canCompile) {
  const asBuilt = new SourceResolver(root, false, folder);
  const built = readImports(file, asBuilt);
  if (!built.needsCompiler && !(canCompile && isOutOfDate(built, asBuilt))) {
    return { ...built, entry: file, resolver: asBuilt };
  }
  const resolver = new SourceResolver(root, true, folder);
  const entry = resolver.file(file) ?? file;
  return { ...readImports(entry, resolver), entry, resolver };
}

module.exports = { readSources };
