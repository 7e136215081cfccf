// Fails if a first visit would download more than the budget, under gzip.
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";

const BUDGET = 1_200_000;

// The single file is fetched only on request. The service worker takes what the page has fetched from
// the browser's cache, or has the host confirm it.
const names = readdirSync("dist").filter((name) => name !== "telltale.html");
const total = names.reduce(
  (sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length,
  0,
);
console.log(
  `A first visit downloads ${total.toLocaleString("en")} of ${BUDGET.toLocaleString("en")} bytes.`,
);
if (total > BUDGET) process.exit(1);
