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
  type,
  visit,
} from "./page.js";

const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const measure = (page, label) =>
  page
    .getByRole("combobox", { name: "Unit’s failures: measured in" })
    .selectOption({ label });

/** Drags a handle along its axis to a figure on it. */
async function dragTo(page, handle, tick, axis) {
  const chart = region(page, "Validity between tests");
  await handle.hover();
  const [from, to] = await Promise.all(
    [handle, chart.getByText(tick, { exact: true })].map(async (mark) => {
      const { x, y, width, height } = await mark.boundingBox();
      return { x: x + width / 2, y: y + height / 2 };
    }),
  );
  const end = { ...from, [axis]: to[axis] };
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 5 });
  await page.mouse.up();
}

test("a system is built from nothing, and its answer is the one by hand", async ({
  page,
}) => {
  await visit(page, "monitoring/test");
  await sample(page, "Empty system");
  await measure(page, "MTBF, hours");
  await field(page, "Unit’s failures").fill("1000");
  await field(page, "Target validity, %").fill("75");
  await field(page, "Period, hours").fill("100");
  for (const row of [3, 4]) {
    await button(page, "Add row").click();
    await type(page, "Object’s states", row, 1, "0,5");
  }
  await expect(page.getByText("The probabilities add up to 2")).toBeVisible();
  await tab(page, "Test");
  await type(page, "Stimuli", 1, 1, "100");
  await expect(answer(page)).toContainText(
    "finds 100% of hidden faults in 6 minutes",
  );
  await tab(page, "Period");

  // The object has 2 bits, and h(exp(−t / 1000)) reaches half a bit at 116.6 hours.
  await expect(answer(page)).toContainText(
    "Test every 116 hours (4.83 days) to keep validity above 75%.",
  );
  await expect(figure(page, "Right verdict")).toHaveText("90.48%");
  await measure(page, "FIT");
  await expect(field(page, "Unit’s failures")).toHaveValue("1000000");
  await measure(page, "per year");
  await expect(field(page, "Unit’s failures")).toHaveValue("8.76");

  await saved(page);
  await page.reload();
  await button(page, "Use 116 hours").click();
  await expect(answer(page)).toContainText("which keeps the target");
  const file = await downloaded(page, button(page, "Export"));
  expect(JSON.parse(file)).toMatchObject({
    unit: { failure_rate: 0.001 },
    test: { period: 116 },
  });
});

test("the period and the target are dragged, stepped and undone", async ({
  page,
}) => {
  await visit(page, "monitoring");
  await expect(answer(page)).toContainText(
    "Test every 28 hours to keep validity above 98%.",
  );
  await dragTo(page, slider(page, "Period"), "40", "x");
  await expect(field(page, "Period, hours")).toHaveValue(
    /^(39\.[89]|40(\.[12])?)$/,
  );
  await expect(answer(page)).toContainText("which misses the target");
  await button(page, "Undo").click();
  await expect(field(page, "Period, hours")).toHaveValue("24");

  await dragTo(page, slider(page, "Target validity"), "99", "y");
  await expect(answer(page)).toContainText(/Test every 1[23]\.?\d? hours/);
  await slider(page, "Period").press("ArrowLeft");
  await expect(field(page, "Period, hours")).toHaveValue(/^22\./);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 768, height: 1024 } });

  test("a finger drags the target down rather than the page", async ({
    page,
  }) => {
    await visit(page, "monitoring");
    const box = await slider(page, "Target validity").boundingBox();
    expect([box.width, box.height]).toEqual([44, 44]);
    const device = await page.context().newCDPSession(page);
    const touch = (type, drop) =>
      device.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [{ x: box.x + 22, y: box.y + 22 + drop }],
      });
    await touch("touchStart", 0);
    for (const drop of [20, 40, 200]) await touch("touchMove", drop);
    await touch("touchEnd", 200);
    await expect(field(page, "Target validity, %")).toHaveValue("97.4");
  });
});

test("the paper’s line is drawn over the exact curve, and exported with it", async ({
  page,
}) => {
  await visit(page, "monitoring");
  await button(page, "As published").click();
  await expect(figure(page, "Longest period")).toHaveText("15.8 hours");
  await expect(answer(page)).toContainText("exact: 28 hours");
  const chart = region(page, "Validity between tests");
  expect(await downloaded(page, button(chart, "SVG"))).toContain(
    "The paper’s line",
  );
  expect(await downloaded(page, button(chart, "CSV"))).toMatch(
    /\n24,0\.9825\d*,0\.9710/,
  );
  await field(page, "Period, hours").fill("200");
  await expect(answer(page)).toContainText("only up to 100 hours");
});

test("bad entries are marked in place while the answer stands", async ({
  page,
}) => {
  await visit(page, "monitoring");
  await field(page, "Unit’s failures").fill("-1");
  await field(page, "Unit’s faults that show, %").fill("120");
  await field(page, "Period, hours").fill("0");
  await expect(page.locator(".field-problem")).toHaveText([
    /more than 0/,
    /negative/,
    /not a percentage/,
  ]);
  await cell(page, "Object’s states", 2, 1).click();
  await page.keyboard.type("often\n");
  await expect(page.getByText("“often” is not a number")).toBeVisible();
  await expect(figure(page, "Longest period")).toHaveText("28 hours");
  await tab(page, "Test");
  await tab(page, "Period");
  await expect(cell(page, "Object’s states", 2, 1)).toHaveText("often");

  for (const row of [2, 3, 4]) await type(page, "Object’s states", row, 1, "0");
  await expect(answer(page)).toContainText("Validity is undefined");
});

test("a refused figure does not leave what was typed on the way to it", async ({
  page,
}) => {
  await visit(page, "monitoring");
  const period = field(page, "Period, hours");
  const before = await period.inputValue();
  await period.selectText();
  await period.pressSequentially("8,760");
  await expect(page.locator(".field-problem")).toContainText("8760");
  await expect(button(page, "Undo")).toBeDisabled();
  await tab(page, "Test");
  await tab(page, "Period");
  await expect(period).toHaveValue(before);
});

test("stimuli are put in the best order, or moved by hand", async ({
  page,
}) => {
  await visit(page, "monitoring/test");
  await button(page, "Move later").click();
  await expect(cell(page, "Stimuli", 2, 0)).toHaveText("Reference gas");
  await button(page, "Use the best order").click();
  await expect(cell(page, "Stimuli", 1, 0)).toHaveText("Memory test");
  await expect(answer(page)).toContainText(
    "Your order is the best. It finds a fault after 4.57 minutes",
  );
});

test("variants are copied, edited, ranked and joined by a file", async ({
  page,
}) => {
  await visit(page, "monitoring/compare");
  await expect(answer(page)).toContainText("“Better checker” is best");
  await button(page, "Copy").click();
  await field(page, "Name").fill("<b>Hourly</b>");
  await tab(page, "Edit");
  await field(page, "Period, hours").fill("1");
  const file = await downloaded(page, button(page, "Export"));
  await drop(page, { "a.json": file.replace("<b>Hourly</b>", "Twin") });
  await expect(page.getByText("Opened the monitoring system")).toBeVisible();
  await tab(page, "Compare");
  await expect(answer(page)).toContainText(
    "“<b>Hourly</b>” and “Twin” are equally good",
  );
  await button(page, "Remove").click();
  await expect(cell(page, "Side by side", 0, 2)).toHaveText("Better checker");

  await button(page, "As published").click();
  await expect(
    region(page, "What would help “<b>Hourly</b>” most"),
  ).toContainText("Best to halve: period and unit’s failures.");
});

test("past checks are opened, mended and averaged", async ({ page }) => {
  await visit(page, "");
  await drop(page, {
    "checks.csv": "Time;Bits in;Bits lost\nMay;1;0,5\nJune;3;4",
  });
  await button(page, "Open and mend").click();
  await expect(answer(page)).toContainText("One entry needs mending");
  await type(page, "Past checks", 2, 2, "0,5");
  await expect(answer(page)).toContainText(
    "Across 2 checks, 75% of the information got through.",
  );
  await expect(figure(page, "Worst check")).toHaveText("50%");
});

test("a target typed as a share is pointed out, and mended in a tap", async ({
  page,
}) => {
  await visit(page, "monitoring");
  await field(page, "Target validity, %").fill("0.98");
  await expect(region(page, "Schedule")).toContainText("this is only 0.98%");
  await button(page, "Use 98%").click();
  await expect(field(page, "Target validity, %")).toHaveValue("98");
  await expect(answer(page)).toContainText("Test every 28 hours");
});
