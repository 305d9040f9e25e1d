// Work at its usual size and at about ten times that. Neither time nor memory may grow faster than the job.
import path from 'node:path';
import { probe } from '../engines.js';
import { metered, root, scratchFile } from '../processes.js';
import { duration, megabytes, rounded } from '../rows.js';
import { fastTour } from './knight.js';

/**
 * @typedef {'native' | 'wasm'} Platform
 * @typedef {{ms: number, bytes: number}} Cost
 * @typedef {import('../rows.js').Row} Row
 */

/** Room for a larger job's cache misses. */
const timeSlack = 1.5;
/** Room for the allocator, and for Node's own heap. */
const memorySlack = 1.25;

/**
 * @param {Platform} platform
 * @param {string[]} words
 */
function runut(platform, words) {
  return metered(
    platform === 'native'
      ? [path.join(root, 'build/native/runut'), ...words]
      : [process.execPath, path.join(root, 'build/web/runut-cli.js'), ...words],
  );
}

/**
 * @param {string[]} words
 * @returns {{puzzle: any}[]}
 */
function generated(words) {
  const { output } = runut('native', ['generate', ...words, '--seed', '1', '--json']);
  return output.trim().split('\n').map((line) => JSON.parse(line));
}

/**
 * @param {Platform} platform
 * @param {number} count A multiple of 1,000.
 */
function solveFile(platform, count) {
  const thousand = generated(['sudoku', '--level', 'medium', '--count', '1000']).map(({ puzzle }) => `${puzzle}\n`);
  const file = scratchFile('puzzles.txt', thousand.join('').repeat(count / 1000));
  const run = runut(platform, ['solve', 'sudoku', file, '--json']);
  const proved = run.output.match(/"unique"/g)?.length;
  if (proved !== count) throw new Error(`${proved ?? 0} of ${count} puzzles were proved unique`);
  return run;
}

/**
 * @param {Platform} platform
 * @param {import('../engines.js').Request} request
 * @returns {Cost}
 */
function costOf(platform, request) {
  const { ms, bytes } = probe(platform, { ...request, batch: request.inputs.length, leastRounds: 5 });
  return { ms: ms[0] / request.inputs.length, bytes };
}

/**
 * A square of `side` by `side` generated puzzles, with walls between them.
 * @param {Platform} platform
 * @param {number} side
 */
function solveTiledAkari(platform, side) {
  const tiles = generated(['akari', '--size', '9x9', '--level', 'hard', '--count', `${side * side}`]);
  const puzzle = Array.from({ length: 10 * side - 1 }, (_, row) => {
    const band = tiles.slice(Math.floor(row / 10) * side).slice(0, side);
    return band.map((tile) => tile.puzzle[row % 10] ?? '#'.repeat(9)).join('#');
  });
  return costOf(platform, { game: 'akari', work: 'solve', inputs: Array(50).fill({ puzzle }), expect: /^unique$/ });
}

/**
 * A row for the time and a row for the memory.
 * @param {string} work
 * @param {(platform: Platform, size: number) => Cost} cost
 * @param {{sizes: [number, number], growth: number, streams?: boolean}} job It grows `growth` times from one size to
 *   the other, and so may its memory, unless it streams.
 * @returns {Row[]}
 */
function growthRows(work, cost, { sizes, growth, streams }) {
  /** @type {Cost[][] | undefined} */
  let costs;
  /**
   * @param {keyof Cost} key
   * @param {(value: number) => string} show
   * @param {number} limit
   */
  const cells = (key, show, limit) => {
    costs ??= [sizes.map((size) => cost('native', size)), sizes.map((size) => cost('wasm', size))];
    const [native, wasm] = costs.map(([small, large]) => `${show(small[key])} → ${show(large[key])}`);
    const ratios = costs.map(([small, large]) => large[key] / small[key]);
    const ratio = `${rounded(ratios[0])}×, in WASM ${rounded(ratios[1])}×`;
    return { native, wasm, ratio, target: `at most ${rounded(limit)}×`, met: Math.max(...ratios) <= limit };
  };
  return [
    { work, measure: () => cells('ms', duration, growth * timeSlack) },
    { work: 'The same, peak memory', measure: () => cells('bytes', megabytes, (streams ? 1 : growth) * memorySlack) },
  ];
}

/** @returns {Row[]} */
export const scale = () => [
  ...growthRows('`runut solve sudoku`, a file of 50,000 → 500,000', solveFile, {
    sizes: [50000, 500000],
    growth: 10,
    streams: true,
  }),
  ...growthRows(
    '`runut generate sudoku`, 2,000 → 20,000 easy',
    (platform, count) => runut(platform, ['generate', 'sudoku', '--level', 'easy', '--seed', '1', '--count', `${count}`]),
    { sizes: [2000, 20000], growth: 10, streams: true },
  ),
  ...growthRows('Fast tour, 316×316 → 1000×1000', (platform, side) => costOf(platform, fastTour(`${side}x${side}`)), {
    sizes: [316, 1000],
    growth: 10,
  }),
  ...growthRows('Prove an Akari unique, 29×29 → 99×99', solveTiledAkari, { sizes: [3, 10], growth: (99 / 29) ** 2 }),
];
