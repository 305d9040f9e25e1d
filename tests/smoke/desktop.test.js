// Needs a display, as under xvfb-run.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { locate } from "../support/command.js";

const xdotool = (...args) => execFileSync("xdotool", args, { encoding: "utf8", timeout: 60_000 }).trim();

test("the desktop window plays by mouse and keyboard, and goes on after it is killed", async (t) => {
  const home = mkdtempSync(join(tmpdir(), "runut-desktop-"));
  t.after(() => rmSync(home, { recursive: true }));

  async function saved(wanted) {
    for (let tries = 0; tries < 300; ++tries, await setTimeout(100)) {
      const names = readdirSync(join(home, "runut")).filter((name) => /^game\.akari\.\d+\.json$/.test(name));
      const saves = names.map((name) => JSON.parse(readFileSync(join(home, "runut", name))));
      if (saves.length === 1 && wanted(saves[0])) return;
    }
    assert.fail(`no single save satisfies ${wanted}`);
  }

  async function sitting(argument, play) {
    const game = spawn(locate("build/native/runut-desktop"), [argument], { env: { ...process.env, XDG_DATA_HOME: home } });
    try {
      const window = xdotool("search", "--sync", "--onlyvisible", "--pid", String(game.pid));
      xdotool("windowfocus", "--sync", window);
      await setTimeout(1000); // SDL ignores a click that comes with the focus.
      await play(window);
    } finally {
      game.kill("SIGKILL");
      await once(game, "exit");
    }
  }

  await sitting("akari:5x5:a3g0b2bBg1a", async (window) => {
    xdotool("mousemove", "--window", window, "145", "195", "click", "1");
    await saved((save) => save.history === "l0");
  });
  await sitting("akari", async () => {
    xdotool("key", "Right", "Right", "Return");
    await saved((save) => save.history === "l0 l2");
  });
});
