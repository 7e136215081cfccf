// Times the same work in the page's worker and in the native command.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import {
  drop,
  expect,
  randomTable,
  settled,
  test,
  visit,
} from "../../tests/browser/page.js";
import { SUBSTATION, median } from "./inputs.js";

const RUNS = 5;
/** A request's first byte is its question's place in this list, and an answer's is 1. */
const QUESTIONS = readFileSync("src/engine.rs", "utf8").match(
  /(?<=^ {4})\w+(?= \{.*\} -> )/gm,
);

function native(words) {
  const run = () => {
    const { stderr, status } = spawnSync("target/release/telltale", words, {
      env: { TELLTALE_TIMING: "1" },
      encoding: "utf8",
    });
    expect(status, stderr).toBe(0);
    return 1000 * Number(stderr.match(/seconds: (.*)/)[1]);
  };
  return median(Array.from({ length: RUNS }, run));
}

/** Asks a worker again what the page last asked it under this name. */
const again = (page, question) =>
  page.evaluate((question) => {
    const [worker, request] = window.asked[question];
    const start = performance.now();
    worker.postMessage(request);
    return new Promise((done) => {
      worker.onmessage = ({ data }) =>
        data?.at(-1)[0] === 1 && done(performance.now() - start);
    });
  }, question);

async function compare(page, question, words) {
  await page.waitForFunction((question) => question in window.asked, question);
  await settled(page);
  const times = [];
  for (let run = 0; run < RUNS; run += 1)
    times.push(await again(page, question));
  const [inPage, outside] = [median(times), native(words)];
  console.log(
    `${test.info().title}: ${inPage.toFixed(0)} ms against ${outside.toFixed(0)} ms, ${(inPage / outside).toFixed(2)} times`,
  );
}

function saved(text) {
  const path = test.info().outputPath("input.csv");
  writeFileSync(path, text);
  return path;
}

test.beforeEach(({ page }) =>
  page.addInitScript((questions) => {
    window.asked = {};
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      window.asked[questions[request.at?.(-1)[0]]] = [this, request];
      post.call(this, request);
    };
    Worker.prototype.terminate = () => {};
  }, QUESTIONS),
);

for (const [states, sensors, density] of [
  [50, 50, 0.25],
  [60, 60, 0.1],
])
  test(`choosing among ${states} × ${sensors}`, async ({ page }) => {
    const table = randomTable(states, sensors, density);
    await visit(page, "sensors");
    await page
      .getByRole("textbox", { name: "Wrong readings to survive" })
      .fill("0");
    await page.keyboard.press("Enter");
    await drop(page, { "table.csv": table });
    await expect(page.getByRole("main")).toContainText(
      `all ${states} states apart`,
    );
    await compare(page, "Choose", ["sensors", "select", saved(table)]);
  });

test("assessing 283 channels", async ({ page }) => {
  await visit(page, "switchgear");
  await drop(page, { "substation.csv": SUBSTATION });
  await expect(
    page.getByRole("button", { name: "Q40", exact: true }),
  ).toBeAttached();
  await visit(page, "switchgear/assess");
  await compare(page, "AssessSignals", [
    "switchgear",
    "assess",
    saved(SUBSTATION),
  ]);
});

test("fitting the metering model", async ({ page }) => {
  await visit(page, "availability/fit");
  const files = ["metering.fis", "stations.csv"].map(
    (name) => `samples/availability/${name}`,
  );
  await compare(page, "FitToData", [
    "fuzzy",
    "fit",
    ...files,
    "--target",
    "measured",
  ]);
});
