import { probe, probeBoth } from '../engines.js';
import { dataLines } from '../processes.js';
import { duration, levelRows, limited, megabytes, timed } from '../rows.js';
import { median, most, p95, sum } from '../statistics.js';

/** @typedef {import('../engines.js').Request} Request */

const game = 'pegs';
const central = { settings: { board: 'english', vacancy: 'd4', finish: 'd4' } };

/**
 * Calls `compute` once, when its value is first needed.
 * @template T
 * @param {() => T} compute
 */
function once(compute) {
  /** @type {T | undefined} */
  let value;
  return () => (value ??= compute());
}

/** @param {boolean} known */
function problems(known) {
  return dataLines('pegs/problems.jsonl')
    .map((line) => JSON.parse(line))
    .filter((problem) => problem.solution_known === known)
    .map(({ board, vacancy, finish }) => ({ settings: { board, vacancy, finish } }));
}

/**
 * Up to `length` random jumps from the start of the English central game.
 * @param {number} length
 * @param {number} seed
 */
function randomJumps(length, seed) {
  const hole = (/** @type {number} */ x, /** @type {number} */ y) => `${'abcdefg'[x]}${y + 1}`;
  const places = Array.from({ length: 49 }, (_, i) => [i % 7, Math.floor(i / 7)]).filter(
    ([x, y]) => Math.abs(x - 3) <= 1 || Math.abs(y - 3) <= 1,
  );
  const filled = new Map(places.map(([x, y]) => [hole(x, y), hole(x, y) !== 'd4']));
  const lines = places.flatMap(([x, y]) =>
    [[1, 0], [-1, 0], [0, 1], [0, -1]].map(([dx, dy]) => [0, 1, 2].map((i) => hole(x + i * dx, y + i * dy))),
  );
  const jumps = [];
  for (let state = seed * 7919; jumps.length < length; ) {
    const legal = lines.filter(([from, over, to]) => filled.get(from) && filled.get(over) && filled.get(to) === false);
    if (legal.length === 0) break;
    state = (state * 48271) % 2147483647;
    const [from, over, to] = legal[state % legal.length];
    filled.set(from, false).set(over, false).set(to, true);
    jumps.push(`${from}-${to}`);
  }
  return jumps;
}

const solvable = once(() =>
  probeBoth({ game, work: 'solve', inputs: problems(true), leastRounds: 1, expect: /^solved$/ }),
);

const hints = once(() => {
  const inputs = Array.from({ length: 100 }, (_, i) => ({ ...central, moves: randomJumps(1 + (i % 25), i + 1) }));
  return probeBoth({ game, work: 'hint', inputs, leastRounds: 1, expect: /^(?!unknown)/ });
});

/** A search that runs to the end of its budget, and so grows its tables the most. */
const longest = once(() => {
  const inputs = problems(false).slice(-1);
  return probeBoth({ game, work: 'solve', measure: 'slice', inputs, expect: /^(unknown|none)$/ });
});

const count = once(() =>
  probe('native', { game, work: 'count', inputs: [central], leastRounds: 1, expect: /^40861647040079968$/ }),
);

function peakMemory() {
  const runs = [solvable(), hints(), longest()];
  const peak = (/** @type {'native' | 'wasm'} */ platform) => most(runs.map((run) => run[platform].bytes));
  return limited(peak('native'), peak('wasm'), megabytes, { wasm: 128e6 });
}

/** @returns {import('../rows.js').Row[]} */
export const pegs = () => [
  { work: 'Solve the known problems of `problems.jsonl`, median', measure: () => timed(solvable(), median, { native: 50 }) },
  { work: 'The same, slowest', measure: () => limited(most(solvable().native.ms), most(solvable().wasm.ms), duration, { native: 3000 }) },
  {
    work: 'Solve English, centre to centre',
    measure: () => timed(probeBoth({ game, work: 'solve', inputs: [central], leastRounds: 20, expect: /^solved$/ }), sum, { wasm: 100 }),
  },
  { work: 'Hint after 1 to 25 random jumps on English, p95 of 100', measure: () => timed(hints(), p95, { wasm: 1000 }) },
  ...levelRows({ game, seeds: 20 }),
  { work: 'Peak memory of the solves and hints', measure: peakMemory },
  {
    work: 'Longest slice: a problem with no known solution',
    measure: () => limited(longest().native.ms[0], longest().wasm.ms[0], duration, { wasm: 4 }),
  },
  {
    work: 'Count the solutions of English, centre to centre',
    measure: () => ({ native: duration(count().ms[0]), target: '30 s natively', met: count().ms[0] <= 30000 }),
  },
  {
    work: 'The same, peak memory',
    measure: () => ({ native: megabytes(count().bytes), target: '1,000 MB natively', met: count().bytes <= 1e9 }),
  },
];
