import { read } from '../platform.mjs';
import { runLoad } from './load.mjs';

const ROUNDS = 11;

/** @param {number[]} values */
const medianOf = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Returns the total CPU time so far, and the steal time, which the virtual machine's host gave to other guests. */
function cpuTicks() {
  const all = read('/proc/stat').split(/\s+/, 9).slice(1).map(Number);
  return { total: all.reduce((sum, each) => sum + each), stolen: all[7] };
}

/**
 * Measures the subjects alternately, in short rounds, and reports the median of each figure. A machine's speed drifts,
 * so each ratio is calculated within a round, and the median of those ratios is reported.
 *
 * @param {string} title
 * @param {import('./load.mjs').Subject[]} subjects the first subject is compared with the others
 * @param {import('./load.mjs').Load} load
 */
export async function compare(title, subjects, load) {
  const rounds = subjects.map(() => /** @type {import('./load.mjs').Result[]} */ ([]));
  const before = cpuTicks();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, subject] of subjects.entries()) rounds[i].push(await runLoad(subject, load));
  }
  const after = cpuTicks();
  const stolen = (100 * (after.stolen - before.stolen)) / (after.total - before.total);
  console.log(`\n${title} (${stolen.toFixed(0)}% of the processors' time was stolen)`);
  return subjects.map(({ name }, i) => {
    const figures = /** @type {const} */ (['perSecond', 'median', 'p99']);
    const [perSecond, median, p99] = figures.map((figure) => medianOf(rounds[i].map((result) => result[figure])));
    const rates = rounds[i].map((result) => Math.round(result.perSecond));
    console.log(
      `  ${name}: ${perSecond.toFixed(0)} a second (${Math.min(...rates)} to ${Math.max(...rates)}), median ${median.toFixed(2)} ms, p99 ${p99.toFixed(1)} ms`,
    );
    if (i > 0) {
      const ratios = figures.map((figure) =>
        medianOf(rounds[0].map((first, round) => first[figure] / rounds[i][round][figure])).toFixed(2),
      );
      console.log(
        `    ${subjects[0].name} has ${ratios[0]} times its rate, ${ratios[1]} its median and ${ratios[2]} its p99`,
      );
    }
    return { name, perSecond, p99 };
  });
}
