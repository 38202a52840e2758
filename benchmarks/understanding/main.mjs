// Compares the understanding of Antiphon and NLP.js on public data. docs/skills/understanding.md describes the method.
import { containerBootstrap } from '@nlpjs/core';
import { LangEn } from '@nlpjs/lang-en';
import { Nlp } from '@nlpjs/nlp';
import { hwu64, intentsOf, modelOf, snips, textOf } from './corpus.mjs';
import { languages } from './languages.mjs';
import { large } from './large.mjs';
import { evaluate, hasPulledModels, parse } from './nlu.mjs';
import { percent, row } from './table.mjs';

/** @typedef {import('./corpus.mjs').Utterance} Utterance */

const THRESHOLDS = [0, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75];
const QUARTERS = [0, 1, 2, 3];

/**
 * @param {Utterance[]} train
 * @param {Utterance[]} test
 */
async function peer(train, test) {
  const container = await containerBootstrap();
  container.use(LangEn);
  const nlp = new Nlp({ container, languages: ['en'], autoSave: false, nlu: { log: false, useNoneFeature: false } });
  train.forEach((utterance) => nlp.addDocument('en', textOf(utterance), utterance.intent));
  await nlp.train();
  let right = 0;
  for (const utterance of test) {
    const { classifications } = await nlp.process('en', textOf(utterance));
    right += Number(classifications[0]?.intent === utterance.intent);
  }
  return right / test.length;
}

/**
 * @param {string} name
 * @param {Utterance[]} train
 * @param {Utterance[]} test
 * @param {boolean} pulled
 */
async function accuracy(name, train, test, pulled) {
  const [off, on] = [false, true].map((fallback) => evaluate(modelOf(train), test, { pulled, fallback }));
  row(
    `${name} intents`,
    percent(off.accuracy),
    percent(on.accuracy),
    `${off.medianParseMillis.toFixed(1)} ms`,
    pulled ? '' : percent(await peer(train, test)),
  );
  if (off.slots && on.slots) row(`${name} slot F1`, off.slots.f1.toFixed(3), on.slots.f1.toFixed(3));
}

/**
 * Leaves each quarter of the intents out of the model in turn.
 *
 * @param {(quarter: number) => [Utterance[], Utterance[]]} split returns the training and test utterances
 * @param {boolean} pulled
 */
function tradeOff(split, pulled) {
  const results = QUARTERS.flatMap((quarter) => {
    const [train, tries] = split(quarter);
    // Intents that are adjacent by name share a topic. Leaving out every fourth therefore leaves out intents that are
    // hard to tell from the rest.
    const kept = new Set(intentsOf(train).filter((_, i) => i % QUARTERS.length !== quarter));
    const model = modelOf(train.filter(({ intent }) => kept.has(intent)));
    return parse(model, tries, { pulled, fallback: false }).map(({ intent, confidence }, i) => ({
      known: kept.has(tries[i].intent),
      right: intent === tries[i].intent,
      confidence,
    }));
  });
  const [known, unknown] = [true, false].map((wanted) => results.filter((result) => result.known === wanted));
  return THRESHOLDS.map((threshold) => [
    percent(known.filter(({ right, confidence }) => right && confidence >= threshold).length / known.length),
    percent(unknown.filter(({ confidence }) => confidence < threshold).length / unknown.length),
  ]);
}

/**
 * @param {string} corpus
 * @param {boolean} pulled whether to use the pulled sentence models
 */
async function measure(corpus, pulled) {
  const [train, test] = [hwu64(corpus, 'train_10'), hwu64(corpus, 'test')];
  row('', 'Fallback off', 'Default', 'Median parse', pulled ? '' : 'NLP.js');
  await accuracy('HWU64', train, test, pulled);
  await accuracy('SNIPS', snips(corpus, 'train'), snips(corpus, 'validate'), pulled);

  console.log();
  languages(corpus, pulled);

  console.log();
  row('A quarter of HWU64 left out', 'Train: right', 'fall back', 'Test: right', 'fall back');
  const heldOut = tradeOff(
    (quarter) => [train.filter((_, i) => i % 5 !== quarter), train.filter((_, i) => i % 5 === quarter)],
    pulled,
  );
  const tested = tradeOff(() => [train, test], pulled);
  THRESHOLDS.forEach((threshold, i) => row(`Threshold ${threshold}`, ...heldOut[i], ...tested[i]));

  console.log();
  row('150 intents', 'Training', 'Median parse');
  for (const [samples, values] of [
    [20, 0],
    [20, 50_000],
    [100, 0],
    [100, 50_000],
  ]) {
    const { model, tries } = large(train, samples, values);
    const report = evaluate(model, tries, { pulled });
    row(
      `${samples} samples each, ${values} values`,
      `${report.trainingSeconds.toFixed(1)} s`,
      `${report.medianParseMillis.toFixed(1)} ms`,
    );
  }
}

if (process.env.ANTIPHON_CORPUS) {
  console.log('Without pulled sentence models\n');
  await measure(process.env.ANTIPHON_CORPUS, false);
  if (hasPulledModels()) {
    console.log('\nWith the pulled sentence models\n');
    await measure(process.env.ANTIPHON_CORPUS, true);
  } else {
    console.log('\nTo measure the optional sentence models too, run `antiphon nlu pull` first.');
  }
} else {
  console.log('Set ANTIPHON_CORPUS to the corpus folder to measure understanding.');
}
