// Generates an interaction model of any size from the words of real utterances, and test utterances that are not among
// its samples.
import { modelOf, textOf } from './corpus.mjs';

/** @typedef {import('./corpus.mjs').Utterance} Utterance */

const INTENTS = 150;
const TRIES = 2000;

/**
 * @param {Utterance[]} source
 * @param {number} samples for each intent
 * @param {number} values in one slot type that every intent uses
 */
export function large(source, samples, values) {
  let state = 1;
  /** @template T @param {T[]} items */
  const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
  const sentences = source.map(textOf);
  const words = [...new Set(sentences.flatMap((sentence) => sentence.match(/[a-z]{4,}/g) ?? []))];
  const names = new Set();
  while (names.size < values) names.add(`${pick(words).slice(0, 3)}${pick(words).slice(-3)} ${pick(words)}`);
  const listed = [...names];

  /** @param {number} count @returns {Utterance[]} */
  const utterances = (count) =>
    Array.from({ length: count }, (_, i) => ({
      intent: `Intent${i % INTENTS}`,
      parts: [
        { text: `${pick(sentences)} ${words[i % INTENTS]} ${pick(words)} ` },
        ...(values ? [{ text: pick(listed), slot: 'item' }] : []),
      ],
    }));
  const model = modelOf(utterances(INTENTS * samples));
  for (const type of model.interactionModel.languageModel.types) {
    type.values = listed.map((value) => ({ name: { value } }));
  }
  return { model, tries: utterances(TRIES) };
}
