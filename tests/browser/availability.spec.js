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

const list = (page, name) => page.getByRole("combobox", { name, exact: true });

async function enter(page, values) {
  for (const [name, value] of Object.entries(values))
    await field(page, `Value of ${name}`).fill(String(value));
}

async function centre(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: Math.round(x + width / 2), y: y + height / 2 };
}

/** Presses on a mark, and gives a function that moves on to a figure on its chart's axis. */
async function grab(page, mark) {
  const { x, y } = await centre(mark);
  await page.mouse.move(x, y);
  await page.mouse.down();
  const chart = mark.locator("xpath=ancestor::*[name()='svg']");
  return async (tick) =>
    page.mouse.move(
      (await centre(chart.getByText(tick, { exact: true }))).x,
      y,
      { steps: 4 },
    );
}

const HEATER = `Engine: heater
InputVariable: cold
  range: 0 10
  term: slightly Rectangle 0 4
  term: very_much Triangle 6 10 10
OutputVariable: power
  range: 0 9
  lock-range: true
  term: low Triangle 0 0 3
  term: high Triangle 5 7 9
RuleBlock:
  rule: if cold is slightly then power is low
  rule: if cold is very_much then power is high
`;

test("dragging an input moves the degrees, the rules and the result, and is one undo step", async ({
  page,
}) => {
  await visit(page, "");
  await page.getByRole("link", { name: "Open Availability" }).click();
  await expect(answer(page)).toContainText(
    "availability is 0.9829, “good”. That is fit",
  );
  await expect(region(page, "This model is a reconstruction")).toContainText(
    "18 of the 23 stations",
  );
  await expect(page.locator(".fired .strength")).toHaveText([
    "0.54",
    "0.46",
    "0.40",
    "0.40",
  ]);

  const moveTo = await grab(
    page,
    page.getByRole("slider", { name: "age" }).locator(".thumb"),
  );
  await moveTo("5");
  await expect(answer(page)).toContainText("“excellent”");
  await moveTo("15");
  await expect(field(page, "Value of age")).toHaveValue("15");
  await expect(page.locator(".degrees .holds").first()).toHaveText(
    "service2 0.50",
  );
  await expect(page.locator(".chart .result")).toHaveText("Centroid 0.97");
  await page.mouse.up();
  await button(page, "Undo").click();
  await expect(field(page, "Value of age")).toHaveValue("6.91");

  await page.getByRole("slider", { name: "deviation" }).press("End");
  await expect(answer(page)).toContainText("That is unfit");
  await expect(answer(page)).toContainText(
    "Mostly because deviation is “far_above”",
  );
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 768, height: 1024 } });

  test("a finger drags an input", async ({ page }) => {
    await visit(page, "availability");
    const slider = page.getByRole("slider", { name: "points" });
    const [from, to] = [
      await centre(slider.locator(".thumb")),
      await centre(slider.getByText("10", { exact: true })),
    ];
    const device = await page.context().newCDPSession(page);
    const touch = (type, x) =>
      device.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: x ? [{ x, y: from.y }] : [],
      });
    await touch("touchStart", from.x);
    for (const share of [0.5, 1])
      await touch("touchMove", from.x + share * (to.x - from.x));
    await expect(field(page, "Value of points")).toHaveValue("10");
    await touch("touchEnd");
  });
});

test("a term is dragged and typed, a rule is painted and edited, and all of it undone", async ({
  page,
}) => {
  await visit(page, "availability");
  await enter(page, { age: 4, points: 0 });
  await expect(answer(page)).toContainText("0.9933");
  await tab(page, "Terms");
  await button(page, "availability").click();
  await button(page, "excellent").click();
  await (
    await grab(page, page.locator(".handle").first())
  )("0.97");
  await page.mouse.up();
  await expect(field(page, "Corner 1")).toHaveValue("0.97");
  await expect(answer(page)).toContainText("is 0.99,");
  await field(page, "Corner 1").fill("2");
  await expect(page.getByRole("alert")).toContainText("out of order");
  await field(page, "Corner 1").fill("0,994");
  await expect(answer(page)).toContainText("is 0.998,");

  await tab(page, "Rules");
  await button(page, "fair").click();
  await button(page, "service1, nominal: excellent").click();
  await expect(answer(page)).toContainText("is 0.96, “fair”");
  await button(page, "List").click();
  await field(page, "Find rules").fill("service1 nominal simple");
  await page.getByRole("button", { name: /^19 If age/ }).click();
  await list(page, "Term of age").selectOption("trial");
  await expect(answer(page)).toContainText("no rule fires");
  await expect(region(page, "Checks")).toContainText(
    "Rules 17 and 19 conclude different things",
  );
  await expect(region(page, "Checks")).toContainText("age 3 to 6");

  for (let step = 0; step < 4; step++) await button(page, "Undo").click();
  await expect(answer(page)).toContainText("0.9933");
  await expect(
    page.getByText("Metering", { exact: true }).first(),
  ).toBeVisible();
});

test("a model is built from nothing, and is there after a reload", async ({
  page,
}) => {
  await visit(page, "availability");
  await sample(page, "Empty model");
  await field(page, "Variable’s name").fill("wear");
  await field(page, "Range to").fill("100");
  await button(page, "output 1").click();
  await list(page, "Defuzzifier").selectOption("Weighted average");
  await field(page, "Constant").fill("1");
  await tab(page, "Rules");
  await expect(region(page, "Checks")).toContainText(
    "No rule gives output 1 for any inputs.",
  );
  await button(page, "low, output 1: no rule").click();
  await button(page, "List").click();
  await button(page, "Add rule").click();
  await list(page, "Hedge for wear").selectOption("is not");
  await list(page, "Term of output 1").selectOption("medium");
  await tab(page, "Assess");
  await enter(page, { wear: 12.5 });
  // 0.75 of the constant 1, and 0.25 of the constant 5
  await expect(answer(page)).toContainText("output 1 is 2, “low”");
  await saved(page);
  await page.reload();
  await expect(answer(page)).toContainText("output 1 is 2, “low”");
});

test("a model file opens and is exported; a faulty one is refused with its line", async ({
  page,
}) => {
  await visit(page, "sensors");
  await drop(page, { "heater.fll": HEATER });
  await expect(answer(page)).toContainText(
    "There is no result for power: no rule fires.",
  );
  await enter(page, { cold: 2 });
  await expect(answer(page)).toContainText("power is 1, “low”");
  await button(page, "As MATLAB").click();
  await expect(answer(page)).toContainText("power is 0.97,");

  await drop(page, { "bad.fll": HEATER.replace("is high", "is hihg") });
  await expect(page.getByRole("dialog")).toContainText(
    "bad.fll, line 13: “power” has no term “hihg”. Did you mean “high”?",
  );
  await button(page, "Keep my work").click();
  await expect(answer(page)).toContainText("power is 0.97,");

  await button(page, "Export").click();
  await page.getByRole("button", { name: /^\.fcl/ }).click();
  await expect(page.getByRole("dialog")).toContainText(
    "cannot hold values to their range",
  );
  expect(await downloaded(page, button(page, "Export anyway"))).toContain(
    "TERM high := (5, 0) (7, 1) (9, 0);",
  );
});

test("a threshold that is typed again keeps its side, and a percentage is the input's own", async ({
  page,
}) => {
  await visit(page, "availability");
  await button(page, "At or above").click();
  await field(page, "Threshold").fill("");
  await field(page, "Threshold").fill("0.97");
  await expect(button(page, "At or above")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await field(page, "Value of deviation").fill("40%");
  await expect(page.getByRole("slider", { name: "deviation" })).toHaveAttribute(
    "aria-valuenow",
    "40",
  );
});

test("a threshold beyond the axis has no line", async ({ page }) => {
  await visit(page, "availability");
  const line = page.locator("svg path.threshold");
  await expect(line).toHaveCount(1);
  await field(page, "Threshold").fill("0.5");
  await expect(line).toHaveCount(0);
  await tab(page, "Map");
  await expect(answer(page)).toContainText("it is never unfit.");
  await expect(line).toHaveCount(0);
});

test("the map shows the unfit region and the fleet, and the curve the age at which it begins", async ({
  page,
}) => {
  await visit(page, "availability/map");
  await expect(answer(page)).toContainText("it is never unfit.");
  await enter(page, { deviation: -66 });
  await expect(answer(page)).toContainText("It is unfit for age from 23.9 on.");
  const map = region(page, "Response map");
  await expect(map.locator("path.marked")).toBeVisible();
  await expect(map.locator("svg > circle.station")).toHaveCount(23);
  await list(page, "Up").selectOption("points");
  await expect(map).toContainText("For deviation = -66.");
});

test("a fleet is ranked worst first, compared, edited and exported", async ({
  page,
}) => {
  await visit(page, "availability/fleet");
  await expect(answer(page)).toContainText("None of the 23 is unfit.");
  await expect(region(page, "Against measured values")).toContainText(
    "off by 0.00702 on average",
  );
  await drop(page, {
    "mine.csv":
      "site;Age;deviation;points\nnorth;4;0;0\nsouth;24,5;-80;0\nwest;;0;0",
  });
  await expect(answer(page)).toContainText(
    "One of the 3 is unfit, and one has no result. The worst is south, with availability 0.9427.",
  );
  await type(page, "Installations", 3, 1, "12");
  await expect(cell(page, "Worst first", 2, 0)).toHaveText("west");
  expect(
    await downloaded(page, button(region(page, "Worst first"), "CSV")),
  ).toMatch(/availability,Verdict\nsouth,24\.5,-80,0,0\.9426\d+,unfit\n/);
  await cell(page, "Worst first", 1, 0).click();
  await expect(field(page, "Value of age")).toHaveValue("24.5");
});

test("a fit reports its cross-validated error, and is discarded or accepted", async ({
  page,
}) => {
  await visit(page, "availability/fit");
  await expect(figure(page, "Unfitted")).toHaveText("0.00702", {
    timeout: 60_000,
  });
  await expect(figure(page, "A constant")).toHaveText("0.00396");
  expect(Number(await figure(page, "Fitted").innerText())).toBeLessThan(
    0.00396,
  );
  await expect(
    page.getByText("No row fires 110 of the 120 rules."),
  ).toBeVisible();
  const onItsOwnRows = await figure(page, "On its own rows").innerText();
  await button(page, "Discard").click();
  await expect(button(page, "Undo")).toBeDisabled();

  await button(page, "Fit again").click();
  await button(page, "Accept the fit").click({ timeout: 60_000 });
  await expect(page.getByText("could not be checked fairly")).toBeVisible();
  await tab(page, "Fleet");
  await expect(region(page, "Against measured values")).toContainText(
    `off by ${onItsOwnRows} on average`,
  );
});
