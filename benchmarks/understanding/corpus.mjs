// Reads the public data sets, and turns labelled utterances into an interaction model.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ text: string, slot?: string }} Part */
/** @typedef {{ intent: string, parts: Part[] }} Utterance */

/**
 * @param {string} file with a header, and then an intent and a text on each line
 * @returns {Utterance[]} without slots
 */
function labelled(file) {
  return readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([intent, text]) => ({ intent: intent.replace('/', '_'), parts: [{ text }] }));
}

/**
 * @param {string} corpus
 * @param {'train_10' | 'test'} part
 */
export const hwu64 = (corpus, part) => labelled(join(corpus, 'nlu/xliuhw--NLU-Evaluation-Data', `${part}.tsv`));

/**
 * Reads the validation set of one language.
 *
 * @param {string} corpus
 * @param {string} language
 */
export const xsid = (corpus, language) => labelled(join(corpus, 'nlu/mainlp--xsid', `${language}.tsv`));

/**
 * @param {string} corpus
 * @param {'train' | 'validate'} part
 * @returns {Utterance[]}
 */
export function snips(corpus, part) {
  const folder = join(corpus, 'nlu/sonos--nlu-benchmark/2017-06-custom-intent-engines');
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name: intent }) => {
      /** @type {{ data: { text: string, entity?: string }[] }[]} */
      const utterances = JSON.parse(readFileSync(join(folder, intent, `${part}_${intent}.json`), 'utf8'))[intent];
      return utterances.map(({ data }) => ({
        intent,
        parts: data.map(({ text, entity }) => ({ text: text.replace(/[\s[\]{}]+/g, ' '), slot: entity })),
      }));
    });
}

/** @param {Utterance} utterance */
export const textOf = ({ parts }) => parts.map(({ text }) => text).join('');

/** @param {Utterance[]} utterances */
export const intentsOf = (utterances) => [...new Set(utterances.map(({ intent }) => intent))].sort();

/**
 * Each utterance becomes a sample. Each slot gets a custom type of its own name, with the values that it has here.
 *
 * @param {Utterance[]} utterances
 */
export function modelOf(utterances) {
  const marked = (/** @type {Utterance[]} */ some) => some.flatMap(({ parts }) => parts).filter(({ slot }) => slot);
  const slotsOf = (/** @type {Utterance[]} */ some) => [...new Set(marked(some).map(({ slot }) => String(slot)))];
  const intents = intentsOf(utterances).map((name) => {
    const own = utterances.filter(({ intent }) => intent === name);
    const samples = own.map(({ parts }) => parts.map(({ text, slot }) => (slot ? `{${slot}}` : text)).join(''));
    return { name, slots: slotsOf(own).map((slot) => ({ name: slot, type: slot })), samples: [...new Set(samples)] };
  });
  const types = slotsOf(utterances).map((name) => {
    const values = marked(utterances).flatMap(({ text, slot }) => (slot === name ? [text.trim()] : []));
    return { name, values: [...new Set(values)].map((value) => ({ name: { value } })) };
  });
  return { interactionModel: { languageModel: { invocationName: 'bench mark', intents, types } } };
}
