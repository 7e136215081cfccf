import {
  answer,
  button,
  cell,
  downloaded,
  drop,
  expect,
  field,
  figure,
  region,
  sample,
  saved,
  tab,
  test,
  visit,
} from "./page.js";

const blocks = (page) => page.locator(".block-diagram > button");
const names = (page) =>
  blocks(page).evaluateAll((all) =>
    all.map((block) => block.ariaLabel).join("; "),
  );

async function wrap(page, kind) {
  await button(page, "Wrap in").click();
  await page
    .getByRole("button", { name: new RegExp(`^${kind} .*\\.$`) })
    .click();
}

const modelFile = (structure) => ({
  "model.json": JSON.stringify({ time: 1, target: 0.01, structure }),
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 768, height: 1024 } });

  test("a model is built from nothing, and its answer is the one by hand", async ({
    page,
  }) => {
    await visit(page, "units");
    await sample(page, "Empty model");
    await field(page, "Name").fill("Probe");
    await field(page, "Failures").fill("10000");
    // q = 1 − exp(−0.01)
    await expect(answer(page)).toContainText(
      "1 in 100 results is wrong without anyone noticing.",
    );
    await wrap(page, "Vote");
    // 3q² − 2q³ = 2.95e-4
    await expect(answer(page)).toContainText("1 in 3,400 results");
    await field(page, "Must agree, of 3").fill("1");
    await expect(page.getByRole("alert")).toContainText(
      "1 is no majority of 3",
    );

    await button(page, "Add unit").tap();
    await field(page, "Name").fill("ADC");
    await page.getByLabel("It has a checker").tap();
    await field(page, "Checker’s failures").fill("0");
    // A tenth of 2.95e-4 + 1e-3 gets past the checker.
    await expect(answer(page)).toContainText(
      "1 in 7,700 results is wrong without anyone noticing; most of that comes from “ADC”.",
    );
    await expect(region(page, "Diagram")).toContainText("1.29e-4");

    await button(page, "Select several").tap();
    await button(page, "Probe 2").tap();
    await wrap(page, "Loop");
    await field(page, "Cycles").fill("1");
    await expect(answer(page)).toContainText("1 in 7,700 results");
    await saved(page);
    await page.reload();
    await expect
      .poll(() => names(page))
      .toBe("Loop, 1 cycle; Vote, 2 of 3; Probe; Probe 2; Probe 3; ADC");
  });
});

test("blocks are moved, copied and removed by keyboard, and each is one undo step", async ({
  page,
}) => {
  await visit(page, "units");
  await expect(button(page, "ADC")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Amplifier").press("Enter");
  for (const edit of ["Move earlier", "Copy", "Move later"])
    await button(page, edit).press("Enter");
  await button(page, "Processor").press("Enter");
  await button(page, "Remove").press("Enter");
  await expect
    .poll(() => names(page))
    .toBe("Amplifier; Sensor; Amplifier 2; ADC");
  for (let step = 0; step < 4; step++) await button(page, "Undo").click();
  await expect
    .poll(() => names(page))
    .toBe("Sensor; Amplifier; ADC; Processor");
});

test("bad entries are marked in their fields, and do not follow the selection", async ({
  page,
}) => {
  await visit(page, "units");
  await field(page, "Input flagged").fill("0,7");
  await field(page, "Input unnoticed").fill("0.6");
  await field(page, "Failures").fill("-5");
  await field(page, "Own failures that it reports, %").fill("101");
  await expect(page.getByRole("alert")).toHaveText([
    /negative/,
    /not a percentage/,
    /add up to 1\.3/,
  ]);
  await button(page, "Amplifier").click();
  await expect(page.getByRole("alert")).toHaveText([/add up to 1\.3/]);
});

test("a checker that is switched off comes back with its figures", async ({
  page,
}) => {
  await visit(page, "units");
  await field(page, "Checker’s failures").fill("123");
  await page.getByLabel("It has a checker").click();
  await expect(field(page, "Checker’s failures")).toBeHidden();
  await page.getByLabel("It has a checker").click();
  await expect(field(page, "Checker’s failures")).toHaveValue("123");
});

test("the longest time follows a typed or stepped target", async ({ page }) => {
  await visit(page, "units/time");
  await drop(page, modelFile({ unit: { failure_rate: 1e-4 } }));
  await expect(page.getByText("Opened the model")).toBeVisible();
  await tab(page, "Over time");
  await field(page, "Target: most unnoticed").fill("0.001");
  await expect(answer(page)).toContainText("within 1 in 1,000 for 10 hours.");
  await button(page, "Go to the longest time").click();
  await expect(figure(page, "Trustworthiness")).toHaveText("0.999");
  await page.getByRole("slider", { name: "Target" }).press("ArrowUp");
  await expect(answer(page)).toContainText(/for 1[2-9](\.\d)? hours/);
  await field(page, "Target: most unnoticed").fill("");
  await expect(answer(page)).toContainText("Set a target");
});

test("a weak point leads to its comparison and truth table", async ({
  page,
}) => {
  await visit(page, "units/weak-points");
  await sample(page, "Two-out-of-three");
  await expect(answer(page)).toContainText(
    "If “Trip relay” never failed, 73.2%",
  );
  await cell(page, "Ranking", 1, 0).click();
  await expect(field(page, "Name")).toHaveValue("Trip relay");
  await expect(answer(page)).toContainText("“Trip relay” does best duplicated");
  await expect(cell(page, "Left unnoticed", 2, 2)).toHaveText("105");
  const table = await downloaded(
    page,
    button(region(page, "Truth table"), "CSV"),
  );
  expect(table.trim().split("\n")).toHaveLength(37);
});

test("a model is exported and opened again, and a bad one changes nothing", async ({
  page,
}) => {
  await visit(page, "units");
  await field(page, "Name").fill("=<i>&");
  const file = await downloaded(page, button(page, "Export"));
  const diagram = region(page, "Diagram");
  expect(await downloaded(page, button(diagram, "SVG"))).toContain(
    "=&lt;i&gt;&amp;",
  );
  expect(await downloaded(page, button(diagram, "CSV"))).toContain("'=<i>&");

  await drop(page, modelFile({ series: [{ series: [] }] }));
  await expect(page.getByRole("dialog")).toContainText(
    "structure.series[0].series: The group is empty.",
  );
  await page.keyboard.press("Escape");
  await drop(page, { "again.json": file.replace("=<i>&", "Converter") });
  await button(page, "Replace").click();
  await expect(answer(page)).toContainText(
    "1 in 41,000 results is wrong without anyone noticing; most of that comes from “Converter”.",
  );
});

test("a diagram wider than the page shows its selection, and the page does not scroll sideways", async ({
  page,
}) => {
  await page.setViewportSize({ width: 768, height: 1024 });
  await visit(page, "units");
  await wrap(page, "All needed");
  for (let copy = 0; copy < 6; copy++) {
    await button(region(page, "Diagram"), "All needed").press("Enter");
    await button(page, "Add branch").click();
  }
  await expect(button(page, "Unit 11")).toBeInViewport({ ratio: 0.5 });
  await expect(page.locator("html")).toHaveJSProperty("scrollWidth", 768);
});

test("the deepest model is stored, and a wide one is solved in the worker", async ({
  page,
}) => {
  await visit(page, "units");
  let deep = { unit: { works: 0.999 } };
  for (let level = 0; level < 32; level++)
    deep = { parallel: { join: "all", branches: [deep] } };
  await drop(page, modelFile(deep));
  await expect(answer(page)).toContainText("1 in 1,000 results");
  await wrap(page, "Standby");
  await expect(page.getByText("nested 32 deep at most")).toBeVisible();
  await saved(page);
  await page.reload();
  await expect(blocks(page)).toHaveCount(33);

  const series = Array(600).fill({ unit: { failure_rate: 1e-8 } });
  series.push({
    loop: {
      cycles: 1e12,
      body: { unit: { name: "Last", failure_rate: 1.6e-17 } },
    },
  });
  await drop(page, modelFile({ series }));
  await button(page, "Replace").click();
  await expect(answer(page)).toContainText(
    "1 in 45,000 results is wrong without anyone noticing; most of that comes from “Last”.",
  );
  await tab(page, "Over time");
  await expect(answer(page)).toContainText("for 456 hours");
});
