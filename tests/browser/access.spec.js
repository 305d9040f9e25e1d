// Screen readers and languages. Each game's own file wins it through the mirror.
import AxeBuilder from "@axe-core/playwright";
import { GAMES, expect, test } from "./player.js";

async function expectClean(page, where) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`), where).toEqual([]);
}

for (const game of GAMES) {
  test(`${game}: axe finds nothing in Play, its form or Watch`, async ({ player, page }) => {
    await player.open(game);
    await player.board();
    await expectClean(page, "play");
    await player.press("new");
    await expectClean(page, "form");
    await player.open(`${game}&watch=textbook&step=20`);
    await expect(player.control("tree")).toBeAttached();
    await expectClean(page, "watch");
  });
}

test("axe finds nothing on the home screen or in a dialog", async ({ player, page }) => {
  await player.open("");
  await expectClean(page, "home");
  await player.press("akari");
  await player.board();
  for (const item of ["settings", "share", "shelf", "statistics", "print", "rules", "open"]) {
    await player.choose(item);
    await expectClean(page, item);
    await player.keys("Escape");
  }
});

test("a dialog takes the focus, and gives it back", async ({ player, page }) => {
  await player.open("akari");
  await player.control("menu").focus();
  await player.keys("Enter");
  await expect(page.getByRole("dialog", { name: "Akari" }).locator("h1")).toBeFocused();
  await player.keys("Escape");
  await expect(player.control("menu")).toBeFocused();
});

test.describe("in an Indonesian browser", () => {
  test.use({ locale: "id-ID" });

  test("the page and its hints are Indonesian, until the settings say English", async ({ player, page }) => {
    await player.open("akari:5x5:a3g0b2bBg1a");
    await expect(page.locator("html")).toHaveAttribute("lang", "id");
    await player.press("hint");
    await expect(player.words).toContainText("baris 1, kolom 2");
    await player.choose("settings");
    await player.press("language.en");
    await player.press("sheet.close");
    await expect(player.words).toContainText("row 1, column 2");
    await player.reload();
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
  });
});
