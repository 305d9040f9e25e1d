import { seeded } from '../engines.js';
import { levelRows, sliceRow, tathamRow } from '../rows.js';

const game = 'maze';
const small = { game, size: '10x10', seeds: 100 };
const middle = { game, size: '15x15', seeds: 40 };
const large = { game, size: '20x20', seeds: 40 };

/** @returns {import('../rows.js').Row[]} */
export const maze = () => [
  tathamRow(middle, 'medium', { program: 'sgt-tracks', parameters: '15x15dt', count: 100, wanted: 1 }),
  tathamRow(large, 'medium', { program: 'sgt-tracks', parameters: '20x20dt', count: 40, wanted: 1 }),
  ...levelRows(small, 50),
  ...levelRows(large, 1000),
  sliceRow('generate 20×20 expert', () => ({
    game,
    work: 'generate',
    inputs: seeded({ size: large.size, level: 'expert' }, 3),
  })),
];
