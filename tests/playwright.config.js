import { defineConfig } from "@playwright/test";
import { launchOptions } from "./browser/chromium.js";

export default defineConfig({
  testDir: "browser",
  outputDir: "../build/browser-results",
  fullyParallel: true,
  forbidOnly: true,
  workers: Number(process.env.RUNUT_WORKERS ?? 2),
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    launchOptions,
    actionTimeout: 20_000,
    // WebGL is drawn in software here, so a small window and still pictures keep the tests quick.
    viewport: { width: 900, height: 640 },
    contextOptions: { reducedMotion: "reduce" },
    serviceWorkers: "block",
    locale: "en-GB",
    screenshot: "only-on-failure",
  },
});
