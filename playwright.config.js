import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/browser.js";

const port = Number(process.env.TEST_PORT ?? 8471);
const site = `http://localhost:${port}/plant/telltale/`;

export default defineConfig({
  testDir: "tests/browser",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  reporter: "list",
  use: {
    baseURL: site,
    // Only the tests of offline use let it run: its notice would cover what the others press.
    serviceWorkers: "block",
    viewport: { width: 1024, height: 768 },
    launchOptions: { executablePath: findChromium() },
  },
  webServer: {
    command: `node scripts/serve.js dist ${port} /plant/telltale/`,
    url: site,
  },
});
