// Measures understanding in four languages on xSID. docs/skills/sentence-models.md describes the method.
import { intentsOf, modelOf, textOf, xsid } from './corpus.mjs';
import { parse } from './nlu.mjs';
import { percent, row } from './table.mjs';

/** @typedef {import('./corpus.mjs').Utterance} Utterance */
/** @typedef {import('./nlu.mjs').Setup} Setup */

const LOCALES = ['en-US', 'de-DE', 'it-IT', 'ja-JP'];
const SAMPLES = 5;
const DRAWS = [0, 1, 2, 3, 4];
const SMALL_SKILLS = ['alarm', 'reminder', 'weather'];
const STANDARD_INTENTS = ['AMAZON.StopIntent', 'AMAZON.CancelIntent', 'AMAZON.HelpIntent'];

/** @param {boolean[]} results */
const share = (results) => percent(results.filter(Boolean).length / results.length);

/**
 * Takes the samples from the first, third, fifth… utterance of each intent, and the test from the others. Settings may
 * be chosen only on the first half. Each draw starts at another place in that half.
 *
 * @param {Utterance[]} utterances
 * @param {number} draw
 */
function split(utterances, draw) {
  const byIntent = intentsOf(utterances).map((name) => utterances.filter(({ intent }) => intent === name));
  const samples = byIntent.flatMap((own) => {
    const half = own.filter((_, i) => i % 2 === 0);
    const start = Math.floor((draw * half.length) / DRAWS.length);
    return [...half.slice(start), ...half.slice(0, start)].slice(0, SAMPLES);
  });
  const letters = (/** @type {Utterance} */ utterance) => textOf(utterance).toLowerCase().replace(/\P{L}/gu, '');
  const known = new Set(samples.map(letters));
  const test = byIntent.flatMap((own) => own.filter((utterance, i) => i % 2 === 1 && !known.has(letters(utterance))));
  return { samples, test };
}

/**
 * @param {Utterance[]} utterances
 * @param {Setup} setup
 */
function accuracy(utterances, setup) {
  return share(
    DRAWS.flatMap((draw) => {
      const { samples, test } = split(utterances, draw);
      return parse(modelOf(samples), test, { ...setup, fallback: false }).map(
        ({ intent }, i) => intent === test[i].intent,
      );
    }),
  );
}

/**
 * Replaces the names of the intents, which a sentence model would use as examples, with numbers.
 *
 * @param {Utterance[]} utterances
 */
function withNumberedIntents(utterances) {
  const names = intentsOf(utterances);
  return utterances.map(({ intent, parts }) => ({ intent: `Intent${names.indexOf(intent)}`, parts }));
}

/**
 * Makes a small skill of each topic, and gives it the test utterances of every topic.
 *
 * @param {Utterance[]} utterances
 * @param {Setup} setup
 */
function smallSkills(utterances, setup) {
  const { samples, test } = split(utterances, 0);
  const results = SMALL_SKILLS.flatMap((topic) => {
    const model = modelOf(samples.filter(({ intent }) => intent.startsWith(topic)));
    model.interactionModel.languageModel.intents.push(
      ...STANDARD_INTENTS.map((name) => ({ name, slots: [], samples: [] })),
    );
    return parse(model, test, setup).map(({ intent }, i) => ({ topic, intent, expected: test[i].intent }));
  });
  const [own, other] = [true, false].map((wanted) =>
    results.filter(({ topic, expected }) => expected.startsWith(topic) === wanted),
  );
  return [
    share(own.map(({ intent, expected }) => intent === expected)),
    share(other.map(({ intent }) => intent === 'AMAZON.FallbackIntent')),
  ];
}

/**
 * @param {string} corpus
 * @param {boolean} pulled whether to use the pulled sentence models
 */
export function languages(corpus, pulled) {
  row('xSID', 'Five samples', 'No intent names', 'Small: right', 'Off topic: back');
  for (const locale of LOCALES) {
    const utterances = xsid(corpus, locale.slice(0, 2));
    const setup = { locale, pulled };
    row(
      locale,
      accuracy(utterances, setup),
      accuracy(withNumberedIntents(utterances), setup),
      ...smallSkills(utterances, setup),
    );
  }
}
