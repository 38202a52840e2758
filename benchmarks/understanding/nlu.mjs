// Runs `antiphon nlu` as a user would, on files in a scratch folder.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { modelOf, textOf } from './corpus.mjs';

/** @typedef {import('./corpus.mjs').Utterance} Utterance */
/**
 * @typedef {object} Report
 * @property {number} accuracy
 * @property {number} fallbacks
 * @property {{ f1: number } | null} slots
 * @property {number} trainingSeconds
 * @property {number} medianParseMillis
 * @property {string} sentenceModel
 */
/**
 * @typedef {object} Setup
 * @property {boolean} pulled whether to use the sentence models that `antiphon nlu pull` has downloaded
 * @property {string} [locale]
 * @property {boolean} [fallback] false to get the best intent, however poor it is
 */

const folder = mkdtempSync(join(tmpdir(), 'antiphon-bench'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/**
 * @param {string} command
 * @param {object} model
 * @param {string[]} options
 * @param {Setup} setup
 * @param {string} [input]
 */
function run(command, model, options, { pulled, locale = 'en-US', fallback = true }, input) {
  const file = join(folder, `${locale}.json`);
  writeFileSync(file, JSON.stringify(model));
  const words = ['nlu', command, file, ...options, ...(fallback ? [] : ['--no-fallback'])];
  return execFileSync('cli/target/antiphon/bin/antiphon', words, {
    env: pulled ? process.env : { ...process.env, ANTIPHON_NLU_MODEL_FOLDER: 'none' },
    input,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

/**
 * @param {object} model
 * @param {Utterance[]} utterances
 * @param {Setup} setup
 * @returns {Report}
 */
export function evaluate(model, utterances, setup) {
  const file = join(folder, 'labels.tsv');
  const lines = utterances.map(
    ({ intent, parts }) =>
      `${intent}\t${parts.map(({ text, slot }) => (slot ? `[${slot} : ${text}]` : text)).join('')}`,
  );
  writeFileSync(file, lines.join('\n'));
  return JSON.parse(run('eval', model, [file, '--json'], setup));
}

/**
 * @param {object} model
 * @param {Utterance[]} utterances
 * @param {Setup} setup
 * @returns {{ intent: string, confidence: number }[]}
 */
export function parse(model, utterances, setup) {
  return run('parse', model, [], setup, utterances.map(textOf).join('\n'))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Whether the user has pulled the English and the multilingual sentence model. */
export function hasPulledModels() {
  const hello = [{ intent: 'Hello', parts: [{ text: 'hello' }] }];
  const used = (/** @type {Setup} */ setup) => evaluate(modelOf(hello), hello, setup).sentenceModel;
  return ['en-US', 'de-DE'].every((locale) => used({ locale, pulled: true }) !== used({ locale, pulled: false }));
}
