// Runs programs under runut-meter, and finds the files that they need.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'runut-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

/** Thrown for a row that cannot be measured here. It is shown, but is no failure. */
export class Skipped extends Error {}

/**
 * Writes a file that lasts until the benchmark ends, and returns its path.
 * @param {string} name
 * @param {string} text
 */
export function scratchFile(name, text) {
  const file = path.join(scratch, name);
  fs.writeFileSync(file, text);
  return file;
}

/**
 * The lines of an outside data file, which lives beside the checkout or where RUNUT_DATA says.
 * @param {string} name
 */
export function dataLines(name) {
  const file = path.join(process.env.RUNUT_DATA ?? path.join(root, '../shared/data'), name);
  if (!fs.existsSync(file)) throw new Skipped(`needs the outside data file \`${name}\``);
  return fs.readFileSync(file, 'utf8').trim().split(/\s*\n/);
}

/**
 * Runs a command to its end. Its input and output are files, so that it never waits for us.
 * @param {string[]} command
 * @param {string} input
 * @returns {{ms: number, bytes: number, output: string}} CPU time, peak memory and standard output
 */
export function metered(command, input = '') {
  const report = scratchFile('report.json', '');
  const output = scratchFile('output', '');
  const files = [fs.openSync(scratchFile('input', input), 'r'), fs.openSync(output, 'w')];
  const run = spawnSync(path.join(root, 'build/native/runut-meter'), [report, ...command], {
    stdio: [...files, 'pipe'],
    encoding: 'utf8',
    env: { ...process.env, PATH: `${process.env.PATH}:/usr/games` }, // Debian keeps Tatham's puzzles there.
  });
  files.forEach((file) => fs.closeSync(file));
  if (run.error) throw run.error;
  if (run.status !== 0) {
    throw new Error(`${path.basename(command[0])} ended with status ${run.status}: ${run.stderr.trim().slice(-300)}`);
  }
  return { ...JSON.parse(fs.readFileSync(report, 'utf8')), output: fs.readFileSync(output, 'utf8') };
}
