'use strict';

const path = require('node:path');
const { filesAbove, isFile, readJsonIfValid } = require('./files');

const BUILT_ENDINGS = ['', '.js', '.mjs', '.cjs', '.json', '/index.js', '/index.mjs', '/index.cjs'];
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.jsx', '/index.ts', '/index.tsx'];
const OUTPUT_FOLDERS = ['dist', 'build', 'built', 'out', 'lib'];

/** Finds the skill's own file that an import names, whether or not the skill has been built. */
class SourceResolver {
  #root;
  #prefersSource;

  /**
   * @param {string} root The skill's folder.
   * @param {boolean} [prefersSource] Whether to take the TypeScript file when its built counterpart exists too.
   */
  constructor(root, prefersSource = false) {
    this.#root = root;
    this.#prefersSource = prefersSource;
  }

  /**
   * @param {string} specifier
   * @param {string} importer The file that has the import.
   * @returns {string | undefined} Undefined for a package, and for a file that does not exist.
   */
  resolve(specifier, importer) {
    const folder = path.dirname(importer);
    const targets = isPath(specifier) ? [path.resolve(folder, specifier)] : this.#aliasTargets(specifier, folder);
    return targets.map((target) => this.file(target)).find(Boolean);
  }

  /** @param {string} target An absolute path, with or without its ending. */
  file(target) {
    const built = BUILT_ENDINGS.map((ending) => target + ending).find(isFile);
    return this.#prefersSource ? (this.sourceOf(target) ?? built) : (built ?? this.sourceOf(target));
  }

  /**
   * The file that the compiler would build the target from.
   *
   * @param {string} target
   */
  sourceOf(target) {
    const segments = path.relative(this.#root, target.replace(/\.[mc]?js$/, '')).split(path.sep);
    const output = segments.findLastIndex((segment) => OUTPUT_FOLDERS.includes(segment));
    const places = output < 0 ? [segments] : [segments, segments.with(output, 'src'), segments.toSpliced(output, 1)];
    return places
      .flatMap((place) => SOURCE_ENDINGS.map((ending) => path.join(this.#root, ...place) + ending))
      .find(isFile);
  }

  /**
   * What `paths` and `baseUrl` in tsconfig.json make of a name.
   *
   * @param {string} specifier
   * @param {string} folder
   */
  #aliasTargets(specifier, folder) {
    const [config] = filesAbove('tsconfig.json', folder, this.#root);
    const { baseUrl, paths = {} } = (config && readJsonIfValid(config)?.compilerOptions) || {};
    const targets = Object.entries(paths).flatMap(([alias, places]) => {
      const prefix = alias.replace(/\*$/, '');
      const matches = alias.endsWith('*') ? specifier.startsWith(prefix) : specifier === alias;
      return matches ? [places].flat().map((place) => String(place).replace('*', specifier.slice(prefix.length))) : [];
    });
    return [...targets, ...(baseUrl ? [specifier] : [])]
      .map((target) => path.resolve(path.dirname(config), baseUrl ?? '.', target))
      .filter((target) => !isInstalledFile(target));
  }
}

/** @param {string} specifier */
function isPath(specifier) {
  return specifier.startsWith('.') || path.isAbsolute(specifier);
}

/** @param {string} file */
function isInstalledFile(file) {
  return file.split(path.sep).includes('node_modules');
}

module.exports = { isInstalledFile, isPath, SourceResolver };
