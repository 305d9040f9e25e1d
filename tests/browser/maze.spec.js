import { PHONE, expect, test } from "./player.js";

const PUZZLE = "maze:5x5:1-20:3.4.1.5.3:2.3.4.4.3";
const ROUTE = [1, 6, 7, 2, 3, 8, 9, 14, 19, 18, 23, 22, 17, 16, 15, 20];
const ARROWS = { "-5": "ArrowUp", 1: "ArrowRight", 5: "ArrowDown", "-1": "ArrowLeft" };

const arrowsAlong = (cells) => cells.slice(1).map((cell, i) => ARROWS[cell - cells[i]]);

test("a mouse wins in loose pieces, erasing a wrong turn", async ({ player }) => {
  await player.open(PUZZLE);
  await player.drag([10, 13], { button: "right" });
  await player.expectCell(12, /crossed out/);
  await player.drag([1, 6, 5]);
  await player.drag([5, 6]);
  await player.expectCell(5, /empty/);
  await player.drag([7, 2, 3, 8, 9, 19]);
  await player.drag([20, 15, 17, 22, 23, 18, 19]);
  await player.press(6);
  await player.press(7);
  await player.expectWon();
});

test("the keyboard wins from both ends, and Undo takes the pen back", async ({ player }) => {
  await player.open(PUZZLE);
  await player.keys(...arrowsAlong(ROUTE.slice(0, 4)), "ArrowRight", "ArrowRight", "u");
  await player.keys(...arrowsAlong(ROUTE.slice(4, 9)), "End", ...arrowsAlong(ROUTE.slice(8).reverse()));
  await player.expectWon();
});

test("a screen reader wins through the mirror alone", async ({ player }) => {
  await player.open(PUZZLE);
  await player.expectCell(1, /Start.*row has 1 of 3, column 1 of 3/);
  await player.activate("tool.cross");
  await player.activate(0);
  await player.expectCell(0, /crossed out/);
  await player.activate("tool.path");
  for (const cell of ROUTE) await player.activate(cell);
  await player.expectWon();
});

test("a path that only looks finished says why, and a hint erases the mistake", async ({ player }) => {
  await player.open(PUZZLE);
  await player.drag([1, 16, 15, 20]);
  await expect(player.words).toContainText("it visits 1 cell of row 1, not 3");
  await player.press("hint");
  await expect(player.words).toContainText("is wrong");
  await player.press("next");
  await player.expectCell(11, /empty/);
});

test("the form sets the size and the ends, and Show generation can be skipped", async ({ player }) => {
  await player.open(PUZZLE);
  await player.press("new");
  await player.slide("form.rows", 0);
  await player.slide("form.columns", 2);
  await player.slide("form.start", 3);
  await player.slide("form.finish", 3);
  await expect(player.words).toContainText("must be different cells");
  await player.slide("form.finish", 9);
  await player.press("form.generation");
  await player.press("form.confirm");
  await expect(player.words).toContainText("Carving");
  await player.press("skip");
  await player.expectCell(2, /Start/);
  await player.expectCell(11, /Finish/);
  expect(await player.board()).toHaveLength(15);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger wins by dragging and tapping", async ({ player }) => {
    await player.open(PUZZLE);
    await player.drag(ROUTE.slice(0, -3));
    for (const cell of ROUTE.slice(-3)) await player.press(cell);
    await player.expectWon();
  });
});
