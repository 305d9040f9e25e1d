// Needs a display, as under xvfb-run: without one, Firefox has no WebGL.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { PNG } from "pngjs";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/serve.mjs";
import { findProgram } from "../browser/chromium.js";
import { locate, runutJson } from "../support/command.js";

const PUZZLE = "akari:5x5:a3g0b2bBg1a";

test("Firefox draws the page, wins a game and keeps it", async (t) => {
  const server = await serve(locate("dist"), { base: "/runut/" });
  t.after(server.close);
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr", "firefox"),
    headless: false,
    extraPrefsFirefox: { "webgl.force-enabled": true, "ui.prefersReducedMotion": 1 },
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  // waitForFunction() needs eval, which the page's security policy forbids.
  async function until(holds) {
    for (let tries = 0; !(await page.evaluate(holds)); ++tries, await setTimeout(100)) assert.ok(tries < 600, `never ${holds}`);
  }
  const won = () => until(() => document.querySelector("#mirror").textContent.includes("Solved!"));
  await page.goto(`${server.url}#${PUZZLE}`);
  await until(() => document.querySelector("[data-cell]") !== null);
  let box;
  for (const { index } of runutJson("solve", "akari", PUZZLE).solution.join("").matchAll(/\*/g)) {
    box = await (await page.$(`[data-cell="${index}"]`)).boundingBox();
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  }
  await won();
  const clip = { x: box.x + 8, y: box.y + 8, width: 1, height: 1 };
  const [red, , blue] = PNG.sync.read(Buffer.from(await page.screenshot({ clip }))).data;
  assert.ok(red > blue + 40, "a lit cell is yellow");
  await page.reload();
  await won();
});
