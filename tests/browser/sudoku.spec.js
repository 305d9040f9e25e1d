import { PHONE, expect, runutJson, test } from "./player.js";

const { id, puzzle, solution } = runutJson("generate", "sudoku", "--level", "easy", "--seed", "1");
/** The same with two thirds of its cells given, so that a game is short. */
const givens = [...puzzle].map((cell, i) => (i % 4 === 0 ? cell : solution[i]));
const SHORT = `sudoku:${givens.join("").replaceAll(".", "0")}`;
const BLANKS = givens.flatMap((cell, i) => (cell === "." ? i : []));

test("the keyboard wins, after a clash and some marks", async ({ player }) => {
  await player.open(SHORT);
  await player.walkTo(BLANKS[0], 9);
  await player.keys("Shift+Digit2", "c", "4");
  await player.expectCell(BLANKS[0], /centre marks 4, corner marks 2/);
  await player.keys("z", solution[1]);
  await player.expectCell(BLANKS[0], /clash/);
  for (const cell of BLANKS) {
    await player.walkTo(cell, 9);
    await player.keys(solution[cell]);
  }
  await player.expectWon();
});

test("a mouse marks several cells, and wins digit first", async ({ player }) => {
  await player.open(id);
  await player.press("tool.centre");
  await player.drag([4, 6]);
  await player.press("tool.8");
  for (const cell of [4, 5, 6]) await player.expectCell(cell, /centre.*8/);

  await player.open(SHORT);
  await player.press("tool.digit-first");
  for (const cell of BLANKS) {
    await player.press(`tool.${solution[cell]}`);
    await player.press(cell);
  }
  await player.expectWon();
});

test("a screen reader wins through the mirror alone", async ({ player }) => {
  await player.open(SHORT);
  for (const cell of BLANKS) {
    await player.activate(cell);
    await player.activate(`tool.${solution[cell]}`);
  }
  await player.expectWon();
});

test("a puzzle is typed in, with a live count of its solutions", async ({ player }) => {
  await player.open("sudoku&edit");
  await player.keys(...puzzle.slice(0, 9));
  await expect(player.words).toContainText("Several solutions");
  await player.keys("1");
  await expect(player.words).toContainText("row 2, column 1");
  await player.keys("Backspace", ...puzzle.slice(9));
  await expect(player.words).toContainText("One solution");
  await player.press("draft.play");
  await expect(player.page).toHaveURL(new RegExp(`#${id}$`));
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger wins", async ({ player }) => {
    await player.open(SHORT);
    for (const cell of BLANKS) {
      await player.press(cell);
      await player.press(`tool.${solution[cell]}`);
    }
    await player.expectWon();
  });
});
