import { readFile } from "node:fs/promises";
import {
  VALVE,
  answer,
  button,
  cell,
  downloaded,
  drop,
  expect,
  paste,
  saved,
  test,
  type,
  visit,
} from "./page.js";

const inStorage = (page, text) =>
  page.evaluate(
    (text) =>
      new Promise((resolve) => {
        indexedDB.open("telltale").onsuccess = ({ target }) => {
          const store = target.result
            .transaction("projects", "readwrite")
            .objectStore("projects");
          if (text) store.put(text, "default");
          const read = store.get("default");
          store.transaction.oncomplete = () => resolve(read.result);
        };
      }),
    text,
  );

async function fromMenu(page, item) {
  await button(page, "Project").click();
  return button(page, item);
}

test("a project goes to a file and comes back", async ({ page }) => {
  await visit(page, "sensors");
  await drop(page, { "valve.csv": VALVE });
  await button(page, "Cheapest").click();
  await expect(answer(page)).toContainText("4 states");
  const file = await downloaded(page, await fromMenu(page, "Save to a file"));
  await (await fromMenu(page, "Start again")).click();
  await button(page.getByRole("dialog"), "Replace").click();
  await expect(answer(page)).toContainText("8 states");
  await drop(page, { "mine.json": file });
  await expect(answer(page)).toContainText(
    "The cost is 5, and no cheaper set can.",
  );
});

test("what version 1 stored in the browser opens", async ({ page }) => {
  await visit(page, "sensors/diagnose");
  await inStorage(
    page,
    await readFile("tests/fixtures/project-v1.json", "utf8"),
  );
  await page.reload();
  await expect(page.getByLabel("Measured value of heat#1")).toHaveValue("81,5");
  await expect(button(page, "flow is verified")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
});

test("stored work from a newer release is explained and left untouched", async ({
  page,
}) => {
  const newer = '{"format":"telltale-project","version":999}';
  await visit(page, "sensors");
  await inStorage(page, newer);
  await page.reload();
  await expect(
    page.getByText("A newer Telltale saved this project"),
  ).toBeVisible();
  await button(page, "Fewest").click();
  await page.reload();
  expect(await downloaded(page, button(page, "Download it"))).toBe(newer);
  await button(page, "Replace it with this one").click();
  await saved(page);
  expect(await inStorage(page)).toContain("cavitation");
});

test("an edit made just before leaving is kept", async ({ page }) => {
  await visit(page, "sensors");
  await button(page, "Cheapest").click();
  await page.reload();
  await expect(button(page, "Cheapest")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
});

test("a bad file is refused with its place and cause, and the work stays", async ({
  page,
}) => {
  await visit(page, "sensors");
  await drop(page, { "list.csv": "sensor,cost\nflow,1\n\nflwo,2" });
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText(
    "list.csv, line 4, column “sensor”: The signature table has no sensor “flwo”. Did you mean “flow”?",
  );
  await expect(button(dialog, "Open and mend")).toBeHidden();
  await button(dialog, "Keep my work").click();
  await expect(button(page, "Undo")).toBeDisabled();
  await expect(answer(page)).toContainText("These 13 sensors");
});

test("measured values without limits can be opened and mended", async ({
  page,
}) => {
  await visit(page, "sensors");
  await drop(page, { "heat.csv": "state;heat\nfine;61,5\nhot;93" });
  await expect(page.getByRole("dialog")).toContainText(
    "give it a low or a high limit",
  );
  await button(page, "Open and mend").click();
  await expect(cell(page, "Signature table", 1, 2)).toHaveAttribute(
    "aria-invalid",
    "true",
  );
  await type(page, "Sensor list", 1, 7, "80");
  await expect(answer(page)).toContainText(
    "“fine” and “hot” differ on only one reading",
  );
});

test("a table is pasted on the page or into the dialog", async ({ page }) => {
  await visit(page, "");
  await paste(page, VALVE.replaceAll(",", "\t"));
  await expect(answer(page)).toContainText("all 4 states");
  await button(page, "Paste a table").click();
  await page
    .getByRole("dialog")
    .getByRole("textbox")
    .fill("\ta\tb\tc\nok\t\t\t\nfault\tX\tX\tX");
  await button(page, "Open this table").click();
  await expect(answer(page)).toContainText(
    "These 3 sensors tell both states apart",
  );
});

test("the theme follows the system until the user chooses", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, "");
  await expect(page.locator("body")).toHaveCSS(
    "background-color",
    "rgb(15, 20, 26)",
  );
  await (await fromMenu(page, "Light")).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS(
    "background-color",
    "rgb(244, 246, 248)",
  );
});

for (const [width, height] of [
  [1024, 768],
  [768, 1024],
  [390, 844],
]) {
  test(`no screen scrolls sideways at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    for (const route of [
      "",
      "sensors",
      "sensors/describe",
      "sensors/explore",
      "sensors/diagnose",
      ...["", "/map", "/terms", "/rules", "/fleet"].map(
        (tab) => `availability${tab}`,
      ),
    ]) {
      await visit(page, route);
      await expect(
        page.locator(".chart, .grid-cell, .rule-matrix").first(),
      ).toBeVisible();
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth),
        route,
      ).toBe(width);
    }
  });
}
