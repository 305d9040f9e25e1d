// Measures the real page in Chromium, and prints Markdown. Usage: node page.js [loading] [frames] [memory]
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { serve } from "../../scripts/lib/serve.mjs";
import { launchOptions } from "../browser/chromium.js";
import { Player } from "../browser/player.js";
import { locate } from "../support/command.js";
import { duration, megabytes } from "./rows.js";
import { workloads, runFlatOut } from "./sections/page.js";
import { median, most, p99, sum } from "./statistics.js";

/** Shorter callbacks did no work, or are the test player's own. */
const LEAST_MICROSECONDS = 300;

const server = await serve(locate("dist"));
const browser = await chromium.launch(launchOptions);
const verdict = (met) => (met ? "met" : "**missed**");
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const printHead = (...cells) => console.log(`| ${cells.join(" | ")} |\n|${cells.map(() => "---").join("|")}|`);

/** Runs in the page, before its script. */
function exposeMemory() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    window.memory = Object.values((made.instance ?? made).exports).find((each) => each instanceof WebAssembly.Memory);
    return made;
  };
}

/** Calls `use` with a player at the home screen of a new browser profile. */
async function visit(use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: "en", serviceWorkers: "block" });
  await page.addInitScript(exposeMemory);
  const player = new Player(page, server.url);
  await player.open("");
  const result = await use(player);
  await page.close();
  return result;
}

const memoryOf = ({ page }) => page.evaluate(() => window.memory.buffer.byteLength);

async function loading() {
  const names = readdirSync(locate("dist")).filter((name) => /^(index\.html|sw\.js|manifest\.|runut\.\w{12}\.)/.test(name));
  const files = names.map((name) => [name, readFileSync(locate(`dist/${name}`))]);
  const gzipped = (bytes) => gzipSync(bytes, { level: 9 }).length;
  const unpacked = (name, bytes) => (name.endsWith(".xz") ? execFileSync("xz", ["-d"], { input: bytes, maxBuffer: Infinity }) : bytes);
  const served = sum(files.map(([, bytes]) => gzipped(bytes)));
  const gzipAlone = sum(files.map(([name, bytes]) => gzipped(unpacked(name, bytes))));
  const times = [];
  for (let i = 0; i < 7; ++i) times.push(await visit(({ page }) => page.evaluate(() => performance.getEntriesByName("first-frame")[0].startTime)));

  printHead("Measure", "Figure", "Target", "Result");
  printRow("Download: every file gzipped, the WASM being packed with xz", `${Math.round(served / 1000)} KB`, "600 KB", verdict(served <= 600e3));
  printRow("The same if the WASM were not packed with xz", `${Math.round(gzipAlone / 1000)} KB`, "600 KB", verdict(gzipAlone <= 600e3));
  printRow("First frame from localhost, median of 7", duration(median(times)), "1 s", verdict(median(times) <= 1000));
}

/** Traces 10 s of some work. An event has its time on the clock, and the time for which its thread ran. */
function measure(work, rate) {
  return visit(async (player) => {
    await player.page.waitForTimeout(500);
    await (await player.page.context().newCDPSession(player.page)).send("Emulation.setCPUThrottlingRate", { rate });
    await browser.startTracing(player.page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
    for (const end = Date.now() + 10_000; Date.now() < end; ) await work(player);
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const { pid, tid } = traceEvents.find((event) => event.name === "FireAnimationFrame");
    const timesOf = (name) =>
      traceEvents
        .filter((event) => event.name === name && event.pid === pid && event.tid === tid && event.dur > LEAST_MICROSECONDS)
        .map((event) => ({ clock: event.dur / 1000, cpu: event.tdur / 1000 }));
    return { frames: timesOf("FireAnimationFrame"), tasks: timesOf("RunTask"), bytes: await memoryOf(player) };
  });
}

async function frames() {
  const figure = (times, statistic, limit) =>
    ["cpu", "clock"]
      .map((key) => statistic(times.map((time) => time[key])))
      .map((ms) => (ms <= limit ? ms.toFixed(1) : `**${ms.toFixed(1)}**`))
      .join(" / ");
  console.log("Each figure is in milliseconds, as thread CPU time / time on the clock. A miss is in bold.\n");
  printHead("Work, for 10 s", "Frames", "Callback, p99: at most 8", "Longest task: at most 50", "The same, slowed 4 times", "WASM memory");
  for (const [name, work] of Object.entries(workloads())) {
    const [plain, slowed] = [await measure(work, 1), await measure(work, 4)];
    const tasks = [plain, slowed].map((run) => figure(run.tasks, most, 50));
    printRow(name, plain.frames.length, figure(plain.frames, p99, 8), ...tasks, megabytes(plain.bytes));
  }
}

async function memory() {
  printHead("Watch flat out, with the tree", "Steps", "WASM memory", "JavaScript heap");
  await visit(async (player) => {
    const session = await player.page.context().newCDPSession(player.page);
    await runFlatOut(player, "knight:12x12-f6&watch=textbook");
    for (let minutes = 1; minutes <= 5; ++minutes) {
      await player.page.waitForTimeout(60_000);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize } = await session.send("Runtime.getHeapUsage");
      const steps = Number(await player.control("timeline").inputValue()).toLocaleString("en");
      if (minutes % 2 === 1) printRow(`After ${minutes} min`, steps, megabytes(await memoryOf(player)), megabytes(usedSize));
    }
  });
}

const parts = { loading, frames, memory };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  await parts[name]();
  console.log();
}
await browser.close();
server.close();
