import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/lib/serve.mjs";
import { Player, expect, locate, test } from "./player.js";

const AKARI = "akari:5x5:a3g0b2bBg1a";
const hash = (text) => createHash("sha256").update(text).digest("base64");
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** Asks for an update, and returns the state in which the new worker ends. */
const update = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (!["activated", "redundant"].includes(installing.state)) await new Promise((done) => (installing.onstatechange = done));
    return installing.state;
  });

test.use({ serviceWorkers: "allow" });

test("the page can be installed, and plays with its server gone", async ({ page, context }) => {
  const server = await serve(locate("dist"), { base: "/runut/" });
  const player = new Player(page, server.url);
  await player.open(AKARI);
  await controlled(page);
  const { errors, data } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
  expect([errors, JSON.parse(data).display]).toEqual([[], "standalone"]);
  server.close();
  await player.reload();
  await player.press(0);
  await player.expectCell(0, /: lamp/);
});

test("an update is taken whole or not at all, and waits for the next visit", async ({ page }, info) => {
  const folder = info.outputPath("site");
  cpSync(locate("dist"), folder, { recursive: true });
  const server = await serve(folder);
  const player = new Player(page, server.url);
  await player.open(AKARI);
  await controlled(page);
  await player.press(0);

  const [index, worker] = ["index.html", "sw.js"].map((name) => readFileSync(`${folder}/${name}`, "utf8"));
  const nextIndex = index.replace("<body>", '<body id="next">');
  writeFileSync(`${folder}/sw.js`, worker.replace(hash(index), hash(nextIndex)).replace(/"[0-9a-f]{12}"/, '"next"'));
  expect(await update(page)).toBe("redundant"); // The server still has the old page.

  writeFileSync(`${folder}/index.html`, nextIndex);
  expect(await update(page)).toBe("activated");
  await player.press(2);
  await expect(page.locator("body#next")).toHaveCount(0);
  server.close();
  await player.reload();
  await expect(page.locator("body#next")).toHaveCount(1);
  for (const cell of [0, 2]) await player.expectCell(cell, /: lamp/);
});

test("runut.html plays from disk, alone", async ({ page }, info) => {
  cpSync(locate("dist/runut.html"), info.outputPath("runut.html"));
  const player = new Player(page, pathToFileURL(info.outputPath("runut.html")).href);
  await player.open(AKARI);
  await player.press(0);
  await player.reload();
  await player.expectCell(0, /: lamp/);
});
