// Runs the built command line. RUNUT_CLI names another native one.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const locate = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const GAMES = ["maze", "knight", "sudoku", "akari", "pegs"];
export const NATIVE = [process.env.RUNUT_CLI ?? locate("build/native/runut")];
export const WASM = [process.execPath, locate("build/web/runut-cli.js")];

/** Returns { status, stdout, stderr }. */
export function attempt(args, { input = "", program = NATIVE } = {}) {
  const options = { input, encoding: "utf8", maxBuffer: Infinity, env: { ...process.env, LC_ALL: "C" } };
  return spawnSync(program[0], [...program.slice(1), ...args], options);
}

/** What it prints; it must succeed. */
export function runut(...args) {
  const { status, stdout, stderr, error } = attempt(args);
  if (status !== 0) throw error ?? new Error(`runut ${args.join(" ")} ended with ${status}: ${stderr}`);
  return stdout;
}

export const jsonLines = (text) => text.trim().split("\n").map((line) => JSON.parse(line));
/** With --json: an object for each puzzle. */
export const answers = (...args) => jsonLines(runut(...args, "--json"));
/** The same for one puzzle. */
export const runutJson = (...args) => answers(...args)[0];
