'use strict';

const fs = require('node:fs');
const path = require('node:path');

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const COMMENT = /\/\/[^\n]*|\/\*[^]*?\*\//.source;

/** @param {string} file */
function isFile(file) {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark.
 *
 * @param {string} file
 */
function readText(file) {
  const bytes = fs.readFileSync(file);
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  return new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8').decode(bytes);
}

/**
 * Reads JSON that may have comments and trailing commas, as tsconfig.json does.
 *
 * @param {string} file
 * @returns {any} Undefined if there is no such file.
 */
function readJson(file) {
  if (!isFile(file)) return undefined;
  /** @type {(text: string, noise: string) => string} */
  const without = (text, noise) => text.replace(new RegExp(`(${STRING})|${noise}`, 'g'), (_, string) => string ?? '');
  try {
    return JSON.parse(without(without(readText(file), COMMENT), /,(?=\s*[}\]])/.source));
  } catch (cause) {
    throw new Error(`Could not read ${file} as JSON: ${/** @type {Error} */ (cause).message}`, { cause });
  }
}

/**
 * Like readJson, but ignores errors. Use it for a file that only provides hints.
 *
 * @param {string} file
 * @returns {any}
 */
function readJsonIfValid(file) {
  try {
    return readJson(file);
  } catch {
    return undefined;
  }
}

/**
 * Returns the files with that name in a folder and its parents up to the skill's root, the nearest first.
 *
 * @param {string} name
 * @param {string} folder
 * @param {string} root
 * @returns {string[]}
 */
function filesAbove(name, folder, root) {
  const own = [path.join(folder, name)].filter(isFile);
  return folder.startsWith(root + path.sep) ? [...own, ...filesAbove(name, path.dirname(folder), root)] : own;
}

module.exports = { filesAbove, isFile, readJson, readJsonIfValid, readText };
