'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { filesAbove, isFile, readJsonIfValid } = require('./files');

const BUILT_ENDINGS = ['', '.js', '.mjs', '.cjs', '.json', '/index.js', '/index.mjs', '/index.cjs'];
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.jsx', '/index.ts', '/index.tsx'];
const OUTPUT_FOLDERS = ['dist', 'build', 'built', 'out', 'lib'];
const MAX_EXTENDS = 10;

/** Finds the skill's own file that an import names, whether or not the skill has been built. */
class SourceResolver {
  #root;
  #prefersSource;
  #taskRoot;

  /**
   * @param {string} root The skill's folder.
   * @param {boolean} [prefersSource] Whether to take the TypeScript file when its built counterpart exists too.
   * @param {string} [taskRoot] The code folder, in which Lambda also looks for a name that is not a path.
   */
  constructor(root, prefersSource = false, taskRoot = undefined) {
    this.#taskRoot = taskRoot;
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
    const targets = isPath(specifier)
      ? [path.resolve(folder, specifier)]
      : [...this.#aliasTargets(specifier, folder), ...this.#taskRootTargets(specifier)];
    // In a source file, a folder named lib or build is just a folder, and not the compiler's output.
    const isInSource = /\.[mc]?tsx?$/.test(importer);
    return targets.map((target) => (isInSource && this.#asWritten(target)) || this.file(target)).find(Boolean);
  }

  /**
   * Whether the import names a file that only declares types.
   *
   * @param {string} specifier
   * @param {string} importer
   */
  isTypes(specifier, importer) {
    return ['.d.ts', '/index.d.ts'].some((ending) => isFile(path.resolve(path.dirname(importer), specifier + ending)));
  }

  /** @param {string} target An absolute path, with or without its extension. */
  file(target) {
    const built = builtFile(target);
    return this.#prefersSource ? (this.sourceOf(target) ?? built) : (built ?? this.sourceOf(target));
  }

  /**
   * Returns the paths to try in the code folder. A package with the same name takes precedence.
   *
   * @param {string} specifier
   */
  #taskRootTargets(specifier) {
    if (!this.#taskRoot) return [];
    const [name] = specifier.split('/');
    const isPackage =
      fs.existsSync(path.join(this.#taskRoot, 'node_modules', name)) ||
      filesAbove('package.json', this.#taskRoot, this.#root).some(
        (file) => readJsonIfValid(file)?.dependencies?.[name],
      );
    return isPackage ? [] : [path.join(this.#taskRoot, specifier)];
  }

  /** @param {string} target */
  #asWritten(target) {
    return SOURCE_ENDINGS.map((ending) => target.replace(/\.[mc]?js$/, '') + ending).find(isFile) ?? builtFile(target);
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
   * Returns the paths that `paths` and `baseUrl` in tsconfig.json map a name to.
   *
   * @param {string} specifier
   * @param {string} folder
   */
  #aliasTargets(specifier, folder) {
    const [config] = filesAbove('tsconfig.json', folder, this.#root);
    const { base, hasBaseUrl, paths } = aliasOptions(config);
    const targets = Object.entries(paths).flatMap(([alias, places]) => {
      const prefix = alias.replace(/\*$/, '');
      const matches = alias.endsWith('*') ? specifier.startsWith(prefix) : specifier === alias;
      return matches ? [places].flat().map((place) => String(place).replace('*', specifier.slice(prefix.length))) : [];
    });
    return [...targets, ...(hasBaseUrl ? [specifier] : [])]
      .map((target) => path.resolve(base, target))
      .filter((target) => !isInstalledFile(target));
  }
}

/** @param {string} target */
function builtFile(target) {
  const main = readJsonIfValid(path.join(target, 'package.json'))?.main;
  return [target, ...(typeof main === 'string' ? [path.join(target, main)] : [])]
    .flatMap((place) => BUILT_ENDINGS.map((ending) => place + ending))
    .find(isFile);
}

/**
 * Reads a tsconfig.json, and the project's own files that it extends.
 *
 * @param {string | undefined} config
 * @returns {{ base: string, hasBaseUrl: boolean, paths: object }}
 */
function aliasOptions(config, depth = 0) {
  const json = config && depth < MAX_EXTENDS && readJsonIfValid(config);
  if (!json) return { base: '', hasBaseUrl: false, paths: {} };
  const folder = path.dirname(config);
  const parent = [json.extends].flat().findLast((name) => typeof name === 'string' && isPath(name));
  const inherited = aliasOptions(parent && builtFile(path.resolve(folder, parent)), depth + 1);
  const { baseUrl, paths } = json.compilerOptions ?? {};
  const isInherited = !baseUrl && (inherited.hasBaseUrl || !paths);
  return {
    base: isInherited ? inherited.base : path.resolve(folder, baseUrl ?? '.'),
    hasBaseUrl: Boolean(baseUrl) || inherited.hasBaseUrl,
    paths: paths ?? inherited.paths,
  };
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
