import { PHONE, expect, runutJson, test } from "./player.js";

const FREE = "knight:4x3-a1";
const PUZZLE = runutJson("generate", "knight", "--size", "5x5", "--level", "easy", "--seed", "1");
const cellsOf = (route, width) => route.map(([row, col]) => row * width + col);
const TOUR = cellsOf(runutJson("solve", "knight", FREE).solution, 4);

test("a mouse wins a free tour, after an illegal jump and a drag", async ({ player }) => {
  await player.open(FREE);
  await player.press("tool.counts");
  await player.expectCell(TOUR[1], /a legal jump with \d onward/);
  await player.drag(TOUR.slice(0, 2));
  await player.expectCell(TOUR[1], /number 1, the knight is here/);
  await player.press(TOUR[3]);
  await expect(player.words).toContainText("knight's move");
  for (const cell of TOUR.slice(2)) await player.press(cell);
  await player.expectWon();
});

test("the keyboard wins a free tour", async ({ player }) => {
  await player.open(FREE);
  for (const cell of TOUR.slice(1)) {
    await player.walkTo(cell, 4);
    await player.keys("Enter");
  }
  await player.expectWon();
});

test("a screen reader wins a numbered puzzle through the mirror alone", async ({ player }) => {
  await player.open(PUZZLE.id);
  const route = cellsOf(PUZZLE.solution, 5);
  for (const cell of route.slice(1, -1)) {
    if (!(await player.board())[cell].includes("given")) await player.activate(cell);
  }
  await player.expectWon();
});

test("a hint says where a lost tour went wrong, and goes back there", async ({ player }) => {
  await player.open("knight:5x5-a1");
  for (const cell of [7, 4, 13, 2, 11]) await player.press(cell);
  await player.press("check");
  await expect(player.words).toContainText(/no longer|cannot/);
  await player.takeHint();
  await player.expectCell(11, /empty/);
});

test("an impossible board is explained at once", async ({ player }) => {
  await player.open(FREE);
  await player.press("new");
  await player.slide("form.rows", 1);
  await player.slide("form.columns", 1);
  await expect(player.words).toContainText(/4×4/);
  await expect(player.control("form.confirm")).toHaveAttribute("aria-disabled", "true");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger wins a free tour", async ({ player }) => {
    await player.open(FREE);
    for (const cell of TOUR.slice(1)) await player.press(cell);
    await player.expectWon();
  });
});
