// Times other people's programs. Each function returns milliseconds of CPU for one puzzle.
import { metered, Skipped } from './processes.js';
import { mean } from './statistics.js';

/**
 * One of Tatham's generators, by its own clock, which leaves out the start of GTK.
 * @param {string} program
 * @param {string} parameters
 * @param {number} count
 */
export function tatham(program, parameters, count) {
  const { output } = metered([program, '--generate', `${count}`, '--time-generation', `${parameters}#1`]);
  const seconds = [...output.matchAll(/: (\d+\.\d+)$/gm)].map((match) => Number(match[1]));
  if (seconds.length !== count) throw new Error(`${program} timed ${seconds.length} of ${count} puzzles`);
  return 1000 * mean(seconds);
}

/**
 * @param {string} difficulty
 * @param {number} count
 */
export function qqwingGenerate(difficulty, count) {
  const options = ['--difficulty', difficulty, '--symmetry', 'rotate180', '--one-line'];
  return metered(['qqwing', '--generate', `${count}`, ...options]).ms / count;
}

/**
 * @param {string[]} command It reads a Sudoku a line.
 * @param {string[]} puzzles
 * @param {RegExp} unique What it prints for each puzzle with one solution.
 */
function proveUnique(command, puzzles, unique) {
  const { ms, output } = metered(command, `${puzzles.join('\n')}\n`);
  const proved = output.match(unique)?.length ?? 0;
  if (proved !== puzzles.length) throw new Error(`the peer proved ${proved} of ${puzzles.length} puzzles unique`);
  return ms / puzzles.length;
}

/** @param {string[]} puzzles */
export function qqwingProve(puzzles) {
  return proveUnique(['qqwing', '--solve', '--count-solutions', '--nosolution'], puzzles, /is unique/g);
}

/**
 * The best of seven runs, as for our own engines, each long enough to hide the start of the process.
 * @param {string | undefined} command
 * @param {string[]} puzzles
 */
export function tdokuProve(command, puzzles) {
  if (!command) throw new Skipped('needs `--tdoku COMMAND`');
  const prove = (/** @type {string[]} */ list) => proveUnique(['sh', '-c', command], list, /^1$/gm);
  const copies = Math.ceil(150 / (prove(puzzles) * puzzles.length));
  const repeated = Array.from({ length: copies }, () => puzzles).flat();
  return Math.min(...Array.from({ length: 7 }, () => prove(repeated)));
}
