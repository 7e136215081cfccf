// Opens the built site and the single file in Firefox, and reads an answer in each tool.
// Usage: node scripts/smoke-firefox.js [FIREFOX]
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";

const PORT = "8671";
const ANSWERS = {
  sensors: "These 13 sensors",
  "switchgear/audit": "Q4 is most to blame",
  monitoring: "Test every 28 hours",
  units: "1 in 41,000",
  availability: "0.9829",
};

const executablePath =
  process.argv[2] ??
  execFileSync("sh", ["-c", "command -v firefox || command -v firefox-esr"])
    .toString()
    .trim();
const server = spawn("node", ["scripts/serve.js", "dist", PORT, "/telltale/"]);
await once(server.stdout, "data");
const browser = await launch({ browser: "firefox", executablePath });
const page = await browser.newPage();

/** @param {string} text */
async function shows(text) {
  // Polled from here, since the security policy forbids the script that would wait inside the page.
  for (let tries = 0; tries < 150; tries += 1) {
    if (
      await page.evaluate(
        (text) => document.body.innerText.includes(text),
        text,
      )
    )
      return;
    await new Promise((done) => setTimeout(done, 200));
  }
  throw new Error(`${page.url()} never showed “${text}”`);
}

/**
 * @param {string} what
 * @param {string} address
 */
async function tryEachTool(what, address) {
  await page.goto(address);
  for (const [route, answer] of Object.entries(ANSWERS)) {
    await page.evaluate((route) => (location.hash = `#/${route}`), route);
    await shows(answer);
  }
  await page.evaluate(() => (location.hash = "#/switchgear"));
  await shows("Q4 is false");
  await page.click('[aria-label="Q4: open"]');
  await shows("The signals agree");
  await page.reload();
  await shows("The signals agree");
  await page.click('[aria-label="Q4: closed"]');
  await shows("Q4 is false");
  await shows("Saved in this browser");
  console.log(`${await browser.version()}: ${what} works`);
}

try {
  const site = `http://localhost:${PORT}/telltale/`;
  await tryEachTool("the hosted page", site);
  await page.goto("about:blank");
  server.kill();
  await once(server, "exit");
  await tryEachTool("the hosted page with its server stopped", site);
  await tryEachTool(
    "the single file",
    pathToFileURL(resolve("dist/telltale.html")).href,
  );
} finally {
  server.kill();
  await browser.close();
}
