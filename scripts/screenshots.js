// Takes the manual's pictures from the built site, into docs/pictures.
// Usage: node scripts/screenshots.js [PORT]

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { chromium, expect } from "@playwright/test";
import { findChromium } from "./browser.js";

const FOLDER = "docs/pictures";
/** Each picture's name, its route, and a text that shows once its answer is in. */
const PICTURES = [
  ["sensors", "sensors/explore", "1 in 1,500"],
  ["switchgear", "switchgear", "Q4 is false"],
  ["monitoring", "monitoring", "Test every 28 hours"],
  ["units", "units", "1 in 41,000"],
  ["availability", "availability", "Centroid 0.9829"],
];

const port = process.argv[2] ?? "8672";
const server = spawn("node", ["scripts/serve.js", "dist", port], {
  stdio: ["ignore", "pipe", "inherit"],
});
server.on("exit", (status) => status && process.exit(status));
await once(server.stdout, "data");

/** @param {import("@playwright/test").Page} page */
async function takeEach(page) {
  // Playwright itself writes only PNG and JPEG, which are larger.
  const devtools = await page.context().newCDPSession(page);
  await mkdir(FOLDER, { recursive: true });
  for (const [name, route, answer] of PICTURES) {
    await page.goto(`http://localhost:${port}/#/${route}`);
    await page.getByText(answer).first().waitFor();
    await page.locator("svg.chart").first().waitFor();
    await expect(page.locator('.work, [aria-busy="true"]')).toHaveCount(0);
    const { data } = await devtools.send("Page.captureScreenshot", {
      format: "webp",
      quality: 80,
    });
    await writeFile(`${FOLDER}/${name}.webp`, Buffer.from(data, "base64"));
  }
}

try {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({
    viewport: { width: 1024, height: 768 },
    locale: "en",
    // Its notice would be in the first picture.
    serviceWorkers: "block",
  });
  await takeEach(page).finally(() => browser.close());
} finally {
  server.kill();
}
