// Puzzles going out and coming in.
import jsQR from "jsqr";
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { GAMES, Player, expect, runut, runutJson, test } from "./player.js";

const AKARI = "akari:5x5:a3g0b2bBg1a";
const easy = (game) => runutJson("generate", game, "--level", "easy", "--seed", "1").id;
const expectAddress = (page, fragment) => expect.poll(() => page.url().split("#")[1] ?? "").toBe(fragment);

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

for (const game of GAMES) {
  test(`${game}: its position is shared by link and QR code, and it is printed`, async ({ player, page, site }) => {
    const id = easy(game);
    await page.addInitScript(() => (window.print = () => document.body.setAttribute("data-printed", "")));
    await player.open(id);
    await player.takeHint();
    await player.press("share");
    await player.press("share.position");
    const { data, width, height } = PNG.sync.read(await page.screenshot());
    await player.press("copy.link");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    expect(link.split("&at=")).toEqual([`${site}#${id}`, expect.stringMatching(/./)]);
    expect(jsQR(new Uint8ClampedArray(data), width, height).data).toBe(link);
    expect(readFileSync(await player.download("svg"), "utf8").trim()).toBe(runut("convert", game, id, "--to", "svg").trim());

    await player.activate("sheet.close");
    await player.activate("menu");
    await player.activate("menu.print");
    await player.activate("print.2");
    await player.activate("print.go");
    await expect(page.locator("body[data-printed] #paper img")).toHaveCount(2);
  });
}

test("a link to a position opens it in another browser", async ({ player, browser, site }) => {
  await player.open(AKARI);
  await player.press(0);
  await player.press(4, { button: "right" });
  await player.press("share");
  await player.press("share.position");
  await player.press("copy.link");
  await player.activate("sheet.close");
  const other = new Player(await (await browser.newContext()).newPage(), site);
  await other.open((await player.page.evaluate(() => navigator.clipboard.readText())).split("#")[1]);
  await other.expectBoard(await player.board());
  await other.page.context().close();
});

test("Back and Forward work, and a link keeps the game in progress", async ({ player, page }) => {
  await player.open("");
  await player.press("akari");
  await player.takeHint();
  const mine = await player.board();
  await player.open(AKARI);
  await player.expectCell(1, /wall with a 3/);
  await page.goBack();
  await player.expectBoard(mine);
  await page.goBack();
  await expect(player.control("akari.daily")).toBeAttached();
  await page.goForward();
  await player.expectBoard(mine);
});

test("a bad link names its cause, and the game stays", async ({ player }) => {
  await player.open(AKARI);
  await player.press(0);
  const board = await player.board();
  const cases = { "maze:99x99:0-1:1:1": /out of range/, "knight:5x5-z9": /z9/, "sudoku:123": /81/, chess: /chess/, [`${AKARI}&at=l99`]: /position/ };
  for (const [fragment, cause] of Object.entries(cases)) {
    await player.open(fragment);
    await expect(player.spoken.locator("p").last()).toContainText(cause);
    await player.expectBoard(board);
  }
});

test("a puzzle is pasted, dropped or typed, whatever game is showing", async ({ player, page }) => {
  await player.open("maze");
  await page.evaluate(() => navigator.clipboard.writeText("Try https://puzz.link/p?akari/5/4/l2.i5aj."));
  await player.keys("Control+v");
  await expectAddress(page, "akari:5x4:f2Bc0a0f");

  const sudoku = easy("sudoku");
  const bytes = [...Buffer.from(`\ufeff${runut("convert", "sudoku", sudoku, "--to", "tsv")}`, "utf16le")];
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(all)], "sheet.txt"));
    return transfer;
  }, bytes);
  await page.dispatchEvent("canvas", "drop", { dataTransfer });
  await expectAddress(page, sudoku);

  await player.choose("open");
  await page.keyboard.type("xxo\noox\nooo");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await expectAddress(page, "pegs:3x3:x2o3xo3");
});

test("a file of many puzzles gives a list, in which titles stay text", async ({ player, page }) => {
  const title = "<img src=x onerror=alert(1)>";
  await player.open("");
  const buffer = Buffer.from([`# ${title}`, ...GAMES.map(easy), "sudoku:12"].join("\r\n"));
  await page.locator("#opener-file").setInputFiles({ name: "many.txt", mimeType: "text/plain", buffer });
  await expect(player.control("item.0")).toHaveAttribute("aria-label", title);
  await expect(player.words).toContainText("Line 7");
  await expect(page.locator("img")).toHaveCount(0);
  await player.press("item.1");
  await expectAddress(page, easy("knight"));
});

test("an oversized file is refused", async ({ player, page }, info) => {
  writeFileSync(info.outputPath("big.txt"), Buffer.alloc(17 << 20));
  await player.open("");
  await page.locator("#opener-file").setInputFiles(info.outputPath("big.txt"));
  await expect(player.words).toContainText("limit of 16 MB");
});
