// What all browser tests share. Every test also fails on a console error or a request elsewhere.
import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    page.on("pageerror", (error) => faults.push(error.message));
    page.context().on("request", (request) => {
      const url = request.url();
      const isOurs =
        url.startsWith(baseURL) ||
        url.startsWith(`blob:${new URL(baseURL).origin}/`);
      if (!isOurs) faults.push(`request to ${url}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const button = (scope, name) =>
  scope.getByRole("button", { name, exact: true });
export const field = (page, name) =>
  page.getByRole("textbox", { name, exact: true });
export const region = (page, name) =>
  page.getByRole("region", { name, exact: true });
export const answer = (page) => region(page, "Answer").first();
export const tab = (page, name) =>
  page.getByRole("link", { name, exact: true }).click();

export const figure = (page, label) =>
  answer(page)
    .locator(".figures > div", { has: page.getByText(label, { exact: true }) })
    .locator(".value");

export const cell = (page, grid, row, column) =>
  page
    .getByRole("grid", { name: grid, exact: true })
    .locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`);

export async function type(page, grid, row, column, text) {
  await cell(page, grid, row, column).click();
  await page.keyboard.press("Delete");
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

export async function visit(page, route) {
  await page.goto(`#/${route}`);
  await expect(page.getByRole("main")).toBeVisible();
}

export async function fromMenu(page, item) {
  await button(page, "Project").click();
  return button(page, item);
}

export const ROUTES = Object.entries({
  "": [""],
  report: [""],
  sensors: ["", "/describe", "/explore", "/diagnose"],
  switchgear: ["", "/scheme", "/assess", "/audit"],
  monitoring: ["", "/test", "/compare", "/checks"],
  units: ["", "/time", "/weak-points", "/unit"],
  availability: ["", "/map", "/terms", "/rules", "/fleet", "/fit"],
}).flatMap(([tool, tabs]) => tabs.map((tab) => tool + tab));

/** Waits until every answer on the page has arrived. */
export const settled = (page) =>
  expect(
    page.locator(
      '.work, .outdated, [aria-busy="true"], .badge:text-is("Searching")',
    ),
  ).toHaveCount(0);

/** Does one calculation in each tool. Those of Sensors and of the audit need the worker. */
export async function calculateInEachTool(page) {
  const open = (tool) =>
    page
      .getByRole("navigation", { name: "Tools" })
      .getByRole("link", { name: tool })
      .click();
  await open("Sensors");
  await button(page, "Fewest").click();
  await expect(answer(page)).toContainText("These 10 sensors");
  await open("Switchgear");
  await tab(page, "Audit");
  await expect(answer(page)).toContainText("Q4 is most to blame");
  await open("Monitoring");
  await expect(answer(page)).toContainText("Test every 28 hours");
  await open("Checked units");
  await expect(answer(page)).toContainText("1 in 41,000");
  await open("Availability");
  await expect(answer(page)).toContainText("0.9829");
}

export async function sample(page, name) {
  await button(page, "Samples").click();
  await page.getByRole("button", { name: new RegExp(`^${name}`) }).click();
}

/** Drops files, given as { name: content }, on the page. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const data = new DataTransfer();
      for (const [name, bytes] of entries)
        data.items.add(new File([new Uint8Array(bytes)], name));
      return data;
    },
    Object.entries(files).map(([name, content]) => [
      name,
      [...Buffer.from(content)],
    ]),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    trigger.click(),
  ]);
  return readFile(await download.path(), "utf8");
}

export const saved = (page) =>
  expect(page.getByText("Saved in this browser")).toBeVisible();

/** A signature table of seeded random bits. */
export function randomTable(states, sensors, density = 0.25) {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const numbered = (count, make) =>
    Array.from({ length: count }, (_, index) => make(index + 1));
  const rows = numbered(states, (state) => [
    `s${state}`,
    ...numbered(sensors, () => +(random() < density)),
  ]);
  return [
    ["state", ...numbered(sensors, (sensor) => `u${sensor}`)],
    ...rows,
  ].join("\n");
}

/** Any two of these states differ on four of the first six sensors; the last tells nothing. */
export const VALVE = `state,a,b,c,d,e,f,idle
open,1,1,1,1,1,1,1
stuck,0,0,0,0,1,1,1
leaking,0,0,1,1,0,0,1
jammed,1,1,0,0,0,0,1
`;
