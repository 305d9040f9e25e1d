// The heaviest work of each game in the page. Each function does some of it, and is called again and again.
import { expect } from "../../browser/player.js";
import { runutJson } from "../../support/command.js";

/** A published puzzle by Arto Inkala, far beyond expert. */
const HARD_SUDOKU = "sudoku:800000000003600000070090200050007000000045700000100030001000068008500010090000400";

export async function runFlatOut(player, fragment) {
  await player.open(fragment);
  await player.slide("speed", 12);
}

/** Input must still work, so each round also pauses the search, or starts it again. */
const watching = (fragment) => async (player) => {
  await runFlatOut(player, fragment);
  await player.page.waitForTimeout(2500);
  await player.press("stop");
  await expect(player.control("timeline")).toHaveAttribute("aria-valuetext", "Step 0");
  await player.open("");
};

const generating = (game, settings) => async (player) => {
  const record = JSON.stringify({ format: "runut-settings", version: 1, values: settings });
  await player.page.evaluate(([key, text]) => (localStorage.setItem(key, text), dispatchEvent(new Event("storage"))), [`runut.settings.new.${game}`, record]);
  await player.open(game);
  await player.keys("n");
  await player.page.waitForTimeout(700);
};

const hinting = (id) => async (player) => {
  await player.open(id);
  await player.keys("h");
  await player.page.waitForTimeout(150);
};

export const workloads = () => ({
  "Math Maze: new 20×20 expert games": generating("maze", { size: "20x20", level: "expert" }),
  "Math Maze: Watch makes a 20×20 expert": watching("maze&make=fast&seed=1&level=expert&size=20x20"),
  "Knight's Tour: Watch, textbook 8×8": watching("knight:8x8-a1&watch=textbook"),
  "Knight's Tour: Watch, fast 100×100": watching("knight:100x100-a1&watch=fast"),
  "Sudoku: hints beyond expert": hinting(HARD_SUDOKU),
  "Sudoku: a race on that puzzle": watching(`${HARD_SUDOKU}&watch=textbook&race=fast`),
  "Akari: new 30×30 expert games": generating("akari", { size: "30x30", level: "expert" }),
  "Akari: Watch, textbook 30×30": watching(`${runutJson("generate", "akari", "--size", "30x30", "--seed", "1").id}&watch=textbook`),
  "Peg Solitaire: hints on Wiegleb": hinting("pegs:wiegleb:e5:e5"),
  "Peg Solitaire: Watch, memo on Wiegleb": watching("pegs:wiegleb:e5:e5&watch=memo"),
});
