import { probeBoth } from '../engines.js';
import { duration, levelRows, rounded, sliceRow, timed } from '../rows.js';
import { sum } from '../statistics.js';

/** @typedef {import('../engines.js').Request} Request */

const game = 'knight';

/** @type {Request} */
const textbookTour = {
  game,
  work: 'nodes',
  method: 'textbook',
  inputs: [{ settings: { size: '8x8' } }],
  leastRounds: 5,
  expect: /^8250732$/,
};

/**
 * @param {string} size
 * @returns {Request}
 */
export const fastTour = (size) => ({ game, work: 'solve', inputs: [{ settings: { size } }], expect: /^solved$/ });

/** @returns {import('../rows.js').Cells} */
function coroutineCost() {
  const ours = probeBoth(textbookTour);
  const plain = probeBoth({ ...textbookTour, work: 'plain-tour' });
  const native = ours.native.ms[0] / plain.native.ms[0];
  const wasm = ours.wasm.ms[0] / plain.wasm.ms[0];
  return {
    ...timed(ours, sum),
    peer: `plain recursion: ${duration(plain.native.ms[0])}, in WASM ${duration(plain.wasm.ms[0])}`,
    target: '1.5× its time',
    ratio: `${rounded(native)}×, in WASM ${rounded(wasm)}×`,
    met: Math.max(native, wasm) <= 1.5,
  };
}

/** @returns {import('../rows.js').Row[]} */
export const knight = () => [
  { work: 'Textbook 8×8 tour, unwatched', measure: coroutineCost },
  { work: 'Fast 1000×1000 tour', measure: () => timed(probeBoth(fastTour('1000x1000')), sum, { native: 1000 }) },
  ...levelRows({ game, size: '8x8', seeds: 20 }),
  sliceRow('fast 100×100 tour', () => fastTour('100x100')),
];
