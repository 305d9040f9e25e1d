// Plays the real page. It finds things through the mirror, and then uses the real mouse, touch screen or keys.
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/serve.mjs";
import { locate } from "../support/command.js";

export { expect };
export { GAMES, locate, runut, runutJson } from "../support/command.js";
/** For test.use(). */
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export class Player {
  constructor(page, site, touch = false) {
    Object.assign(this, { page, site, touch });
  }

  /** Loads the page at "#fragment", and waits for its first screen. */
  async open(fragment = "") {
    await this.page.goto(`${this.site}#${fragment}`);
    await this.ready();
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async ready() {
    await this.page.locator("#mirror h1").waitFor({ state: "attached" });
    await this.settle();
  }

  /** Waits until the mirror shows what the last input did at once. */
  settle() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }

  control(id) {
    return this.page.locator(`#mirror [data-id="${id}"]`);
  }

  /** A cell, by its index in reading order. Its aria-label describes it. */
  cell(index) {
    return this.page.locator(`#mirror [data-cell="${index}"]`);
  }

  /** All the words on the screen. */
  get words() {
    return this.page.locator("#mirror");
  }

  /** The last few things said to a screen reader. */
  get spoken() {
    return this.page.locator("#live");
  }

  /** What the mirror says of each cell. */
  async board() {
    await this.cell(await this.cursor()).waitFor({ state: "attached" });
    return this.page.locator("#mirror [data-cell]").evaluateAll((cells) => cells.map((cell) => cell.ariaLabel));
  }

  async cursor() {
    return Number(await this.page.locator("#mirror [data-cell][tabindex='0']").getAttribute("data-cell"));
  }

  /** The middle of a control (by ID) or of a cell (by index), scrolled into view. A point is left as it is. */
  async pointOf(target) {
    if (typeof target === "object") return target;
    const element = typeof target === "number" ? this.cell(target) : this.control(target);
    const middle = () =>
      element.evaluate((node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2, clipped: node.classList.contains("clipped") };
      });
    const point = await middle();
    if (!point.clipped) return point;
    await element.focus();
    await this.settle();
    return middle();
  }

  /** Taps, or with a mouse clicks, a control, a cell or a point. */
  async press(target, options) {
    const { x, y } = await this.pointOf(target);
    await (this.touch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y, options));
    await this.settle();
  }

  /** Drags through controls, cells or points. */
  async drag(targets, options) {
    const points = [];
    for (const target of targets) points.push(await this.pointOf(target));
    if (this.touch) {
      await this.fingers(points.map((point) => [point]));
    } else {
      await this.page.mouse.move(points[0].x, points[0].y);
      await this.page.mouse.down(options);
      for (const { x, y } of points.slice(1)) await this.page.mouse.move(x, y);
      await this.page.mouse.up(options);
    }
    await this.settle();
  }

  /** A gesture: for each moment, the point of each finger. */
  async fingers(moments, ending = "touchEnd") {
    this.session ??= await this.page.context().newCDPSession(this.page);
    for (const [i, points] of moments.entries()) {
      const touchPoints = points.map(({ x, y }, id) => ({ x, y, id }));
      await this.session.send("Input.dispatchTouchEvent", { type: i === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await this.session.send("Input.dispatchTouchEvent", { type: ending, touchPoints: [] });
    await this.settle();
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.settle();
  }

  /** Takes the cursor to a cell by arrow keys, on a board `width` cells wide on which it moves freely. */
  async walkTo(cell, width) {
    const from = await this.cursor();
    const repeat = (count, less, more) => Array(Math.abs(count)).fill(count < 0 ? less : more);
    await this.keys(
      ...repeat(Math.floor(cell / width) - Math.floor(from / width), "ArrowUp", "ArrowDown"),
      ...repeat((cell % width) - (from % width), "ArrowLeft", "ArrowRight"),
    );
  }

  /** Uses a control or a cell as a screen reader does: through its element, with no pointer. */
  async activate(target) {
    await (typeof target === "number" ? this.cell(target) : this.control(target)).evaluate((node) => node.click());
    await this.settle();
  }

  /** Sets a slider through its element. */
  async slide(id, value) {
    await this.control(id).fill(String(value));
    await this.settle();
  }

  /** Chooses an item of the menu, such as "restart" or "settings". */
  async choose(item) {
    await this.press("menu");
    await this.press(`menu.${item}`);
  }

  async paste(text) {
    await this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  }

  /** Takes the next hint, through to its move. */
  async takeHint() {
    const before = await this.board();
    await expect(async () => {
      await this.activate("hint");
      expect(await this.board()).not.toEqual(before);
    }).toPass({ intervals: [20] });
  }

  /** The page's stored records, by key. */
  stored() {
    return this.page.evaluate(() => ({ ...localStorage }));
  }

  /** Presses a control that saves a file, and returns the file's path. */
  async download(id) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(id)]);
    return file.path();
  }

  expectCell(cell, words) {
    return expect(this.cell(cell)).toHaveAttribute("aria-label", words);
  }

  expectBoard(board) {
    return expect.poll(() => this.board()).toEqual(board);
  }

  expectWon() {
    return expect(this.words).toContainText("Solved!");
  }
}

export const test = base.extend({
  site: [
    async ({ browserName }, use) => {
      const server = await serve(locate("dist"), { base: `/${browserName}/runut/` });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],

  /** Fails its test if the page throws, or asks any other site for anything. */
  player: async ({ page, site, hasTouch }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("request", (request) => /^https?:(?!\/\/localhost:)/.test(request.url()) && faults.push(request.url()));
    await use(new Player(page, site, hasTouch));
    expect(faults).toEqual([]);
  },
});
