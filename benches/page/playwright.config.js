import { fileURLToPath } from "node:url";
import config from "../../playwright.config.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

export default {
  ...config,
  testDir: ".",
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: { ...config.use, actionTimeout: 30_000 },
  outputDir: `${root}/test-results`,
  webServer: { ...config.webServer, cwd: root },
};
