// The kinds of row in the tables. A Row is measured only when it is printed.
import { generate, levels, probeBoth } from './engines.js';
import { tatham } from './peers.js';
import { mean, most, p95, sum } from './statistics.js';

/**
 * @typedef {object} Cells
 * @property {string} [native]
 * @property {string} [wasm]
 * @property {number} [slowdown] WASM's time over the native time, for all of the row's work.
 * @property {string} [peer]
 * @property {string} [ratio] Us against the peer.
 * @property {string} [target]
 * @property {boolean} [met]
 *
 * @typedef {{work: string, measure: () => Cells}} Row
 * @typedef {import('./engines.js').Replies} Replies
 * @typedef {{native?: number, wasm?: number}} Limits
 */

/** @param {number} value */
export const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 });

/** @param {number} ms */
export function duration(ms) {
  if (ms >= 1000) return `${rounded(ms / 1000)} s`;
  return ms >= 1 ? `${rounded(ms)} ms` : `${rounded(ms * 1000)} µs`;
}

/** @param {number} bytes */
export const megabytes = (bytes) => `${rounded(bytes / 1e6)} MB`;

/**
 * A figure for each platform, and the most that it may be on one of them.
 * @param {number} native
 * @param {number} wasm
 * @param {(value: number) => string} show
 * @param {Limits} limits
 * @returns {Cells}
 */
export function limited(native, wasm, show, limits) {
  const cells = { native: show(native), wasm: show(wasm) };
  if (limits.wasm) return { ...cells, target: `${show(limits.wasm)} in WASM`, met: wasm <= limits.wasm };
  if (limits.native) return { ...cells, target: `${show(limits.native)} natively`, met: native <= limits.native };
  return cells;
}

/**
 * @param {Replies} replies
 * @param {(ms: number[]) => number} statistic
 * @param {Limits} limits In milliseconds.
 * @returns {Cells}
 */
export function timed({ native, wasm }, statistic, limits = {}) {
  const slowdown = sum(wasm.ms) / sum(native.ms);
  return { ...limited(statistic(native.ms), statistic(wasm.ms), duration, limits), slowdown };
}

/**
 * Our native time against a peer's.
 * @param {number} ours
 * @param {string} name
 * @param {number} theirs
 * @param {number} [wanted] How many times as fast we should be.
 * @returns {Cells}
 */
export function against(ours, name, theirs, wanted) {
  const cells = { peer: `${name}: ${duration(theirs)}`, ratio: `${rounded(theirs / ours)}× as fast` };
  return wanted ? { ...cells, target: `${wanted}× as fast`, met: theirs / ours >= wanted } : cells;
}

/**
 * What is generated for a table: `seeds` puzzles at each level.
 * @typedef {{game: string, size?: string, seeds: number}} Batch
 */

/**
 * @param {Batch} batch
 * @param {string} level
 */
export const generateBatch = ({ game, size, seeds }, level) => generate(game, size ? { size, level } : { level }, seeds);

/**
 * @param {Batch} batch
 * @param {string} level
 */
const describe = ({ size }, level) => (size ? `${size.replace('x', '×')} ${level}` : level);

/**
 * The 95th percentile of generating, at each level.
 * @param {Batch} batch
 * @param {number} [limitMs]
 * @returns {Row[]}
 */
export function levelRows(batch, limitMs) {
  return levels.map((level) => ({
    work: `Generate ${describe(batch, level)}, p95 of ${batch.seeds}`,
    measure: () => timed(generateBatch(batch, level), p95, { wasm: limitMs }),
  }));
}

/**
 * The mean of generating, against one of Tatham's generators.
 * @param {Batch} batch
 * @param {string} level
 * @param {{program: string, parameters: string, count: number, wanted: number}} peer
 * @returns {Row}
 */
export function tathamRow(batch, level, { program, parameters, count, wanted }) {
  return {
    work: `Generate ${describe(batch, level)}, mean of ${batch.seeds}`,
    measure() {
      const ours = generateBatch(batch, level);
      const theirs = tatham(program, parameters, count);
      return { ...timed(ours, mean), ...against(mean(ours.native.ms), `\`${program} ${parameters}\``, theirs, wanted) };
    },
  };
}

/**
 * The longest stretch in which a Task cannot be paused. The page works for 4 ms of each frame and then ends
 * its slice, so a longer slice than 4 ms could take a frame past 8 ms.
 * @param {string} work
 * @param {() => import('./engines.js').Request} request
 * @returns {Row}
 */
export function sliceRow(work, request) {
  return {
    work: `Longest slice: ${work}`,
    measure() {
      const { native, wasm } = probeBoth({ ...request(), measure: 'slice' });
      return limited(most(native.ms), most(wasm.ms), duration, { wasm: 4 });
    },
  };
}
