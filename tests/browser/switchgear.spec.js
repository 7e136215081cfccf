import { readFile } from "node:fs/promises";
import {
  answer,
  button,
  cell,
  downloaded,
  drop,
  expect,
  figure,
  region,
  sample,
  saved,
  tab,
  test,
  type,
  visit,
} from "./page.js";

const drawing = (page) =>
  page.getByRole("group", { name: "Single-line scheme" });
const item = (page, name) => button(drawing(page), name);
const marked = (page, tone) =>
  page.locator(
    `.viewport-window .item:has(.item-mark.${tone}) > text:last-child`,
  );
const conductors = (page, state) =>
  page.locator(`.viewport-window .conductors.${state} .wire`);
const width = async (locator) => (await locator.boundingBox()).width;

test("a tap makes a contradiction, and an explanation shows the real plant", async ({
  page,
}) => {
  await visit(page, "switchgear");
  await sample(page, "Feeder bay");
  await expect(answer(page)).toContainText(
    "the earthing switch QSG1 reads closed",
  );
  await button(page, "Usual state").click();
  await expect(answer(page)).toContainText("The signals agree");
  await expect(conductors(page, "dead")).toHaveAttribute("d", "");

  await item(page, "Q1: closed").click();
  await expect(answer(page)).toContainText("Most likely Q1 is false");
  await expect(answer(page)).toContainText(
    "TA1 shows current, but Q1 reads open.",
  );
  await expect(marked(page, "wrong")).toHaveText(["Q1"]);
  await expect(marked(page, "flagged")).toHaveText(["TA1"]);
  await expect(page.getByText("no substitute for testing")).toBeVisible();

  await region(page, "Explanations")
    .getByRole("button", { name: /^TA1 should show no current/ })
    .click();
  await expect(item(page, "TV2: no voltage")).toBeVisible();
  await expect(conductors(page, "dead")).not.toHaveAttribute("d", "");
  await button(page, "Show as reported").click();

  await region(page, "Explanations")
    .getByRole("button", { name: /^Q1 / })
    .first()
    .click();
  await item(page, "Q1: closed").click();
  await expect(item(page, "Q1: open")).toBeVisible();

  await button(
    page.getByRole("group", { name: "Q1", exact: true }),
    "unknown",
  ).click();
  await expect(answer(page)).toContainText("The signals agree");
  await saved(page);
  await page.reload();
  await item(page, "Q1: unknown").press("Enter");
  await expect(item(page, "Q1: closed")).toBeFocused();
});

test("the figures on the page are the known ones", async ({ page }) => {
  await visit(page, "switchgear");
  await sample(page, "Feeder bay");
  await page.getByLabel("Reading", { exact: true }).fill("011001");
  await expect(answer(page)).toContainText("Most likely TV1 is false (81.1%)");
  await expect(
    region(page, "Explanations").getByRole("listitem").first(),
  ).toContainText("71.4%");

  await sample(page, "The paper’s example");
  await tab(page, "Assess");
  await button(page, "As published").click();
  await expect(answer(page)).toContainText("42.2084% (exact: 42.2105%)");
  await expect(figure(page, "E1")).toHaveText("50%");
  await expect(cell(page, "Combinations", 1, 7)).toHaveText("0.044052");
  await expect(region(page, "Combinations")).toContainText(
    "drops 3 contradictory",
  );
});

test("blind spots are drawn, and the best indicator can be added", async ({
  page,
}) => {
  await visit(page, "switchgear/assess");
  await sample(page, "Feeder bay");
  await expect(figure(page, "E2")).toHaveText("76%");
  await expect(marked(page, "flagged")).toHaveText(["TA1"]);
  await page
    .getByRole("button", { name: /^Add this indicator: Voltage on a/ })
    .click();
  await expect(figure(page, "E2")).toHaveText("88.1%");
});

test("a scheme is built from bays, and edited by tapping and in its table", async ({
  page,
}) => {
  await visit(page, "switchgear");
  await sample(page, "New scheme");
  const bays = region(page, "Add a bay");
  await bays.getByLabel("Bay", { exact: true }).selectOption("Transformer");
  await button(bays, "Add").click();
  await bays.getByLabel("Bay", { exact: true }).selectOption("Feeder");
  await bays.getByLabel("On busbar").selectOption("Bus 2");
  await button(bays, "Add").click();
  const top = async (name) => (await item(page, name).boundingBox()).y;
  expect(await top("Q3")).toBeGreaterThan(await top("T2"));
  expect(await top("T2")).toBeGreaterThan(await top("Q1"));

  await item(page, "Q3").click();
  const form = region(page, "Breaker");
  await form.getByLabel("Name").fill("Q1");
  await expect(form).toContainText("“Q1” appears twice");
  await form.getByLabel("Name").fill("<b>Mill</b>");
  await form.getByLabel("Error rate").fill("0,05");
  await item(page, "QSG3").click();
  await button(region(page, "Earthing switch"), "Remove").click();
  await expect(item(page, "QSG3")).toHaveCount(0);
  const table = await downloaded(
    page,
    button(region(page, "Equipment"), "CSV"),
  );
  expect(table).toContain("<b>Mill</b>,breaker,3a,3b,,0.05");
  expect(table).toContain("TA3,current,<b>Mill</b>");

  await type(page, "Equipment", 2, 1, "braeker");
  await expect(region(page, "Equipment")).toContainText(
    "row 2, column “Kind”: “braeker” is not a kind",
  );
  await button(page, "Undo").click();
  await tab(page, "Locate");
  await item(page, "<b>Mill</b>: closed").click();
  await expect(answer(page)).toContainText(
    "TA3 shows current, but <b>Mill</b> reads open.",
  );
});

test("an SCL file is imported with its defects listed, and can be zoomed and panned", async ({
  page,
}) => {
  await visit(page, "");
  await drop(page, {
    "station.ssd": await readFile("tests/fixtures/station.ssd"),
  });
  const remarks = region(page, "5 remarks on the imported file");
  await button(remarks, "Show more (3)").click();
  await expect(remarks).toContainText(
    "North/110 kV/Line/FA1 has the type “SAR”",
  );
  await expect(drawing(page).getByText("10 kV Busbar")).toBeVisible();

  const before = await width(drawing(page));
  for (let step = 0; step < 3; step += 1) await button(page, "Zoom in").click();
  await expect.poll(() => width(drawing(page))).toBeGreaterThan(2 * before);
  const window = page.locator(".viewport-window");
  const scrolled = () => window.evaluate((element) => element.scrollTop);
  await window.hover();
  const [start, box] = [await scrolled(), await window.boundingBox()];
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2 - 80, {
    steps: 4,
  });
  await page.mouse.up();
  expect((await scrolled()) - start).toBeGreaterThan(70);
  await button(page, "Show the whole scheme").click();
  await expect.poll(scrolled).toBe(0);

  await tab(page, "Locate");
  await button(page, "North/110 kV/Line/QC1: open").click();
  await expect(answer(page)).toContainText("Most likely Line/QC1 is false");
});

test("an audit steps through episodes and offers its estimates", async ({
  page,
}) => {
  await visit(page, "switchgear/audit");
  await expect(answer(page)).toContainText(
    "5 of 74 snapshots are contradictory, in 5 episodes. Q4 is most to blame.",
  );
  await expect(marked(page, "wrong")).toHaveText(["Q4"]);
  await button(page, "Next episode").click();
  await button(page, "Next episode").click();
  await expect(marked(page, "wrong")).toHaveText(["TVB"]);
  await expect(region(page, "2026-03-09 03:22:28")).toContainText(
    "It lasted 95 s.",
  );
  const timeline = page.getByRole("img", { name: /^Episodes over time/ });
  await timeline.click({
    position: { x: (await width(timeline)) - 60, y: 15 },
  });
  await expect(page.getByText("Episode 5 of 5")).toBeVisible();

  await page.getByLabel("Settling time, s").fill("120");
  await expect(answer(page)).toContainText("in 4 episodes");
  await button(page, "Use these estimates").click();
  await expect(
    cell(page, "What the log says of each channel", 1, 2),
  ).toHaveText("12.8%");
});

test("a large log is streamed from its file, and a faulty one is explained", async ({
  page,
}) => {
  await visit(page, "switchgear/audit");
  await sample(page, "Feeder bay");
  const open = (name, text) =>
    page
      .locator(".tool-heading input[type=file]")
      .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
  const row = (_, second) =>
    `${second};10,4;2;${second % 10_000 === 5 ? 1 : 2};1;120,5;10,3`;
  const header = "time;TV1;QS1;Q1;QSG1;TA1;TV2";
  await open(
    "large.csv",
    [header, ...Array.from({ length: 90_000 }, row)].join("\r\n"),
  );
  await expect(answer(page)).toContainText(
    "line 2, column “TV1”: 10,4 is not 0 or 1",
  );
  await page.getByLabel("Voltage threshold").fill("5");
  await page.getByLabel("Current threshold").fill("1");
  await expect(answer(page)).toContainText(
    "9 of 90,000 snapshots are contradictory, in 9 episodes. Q1 is",
  );
  await expect(region(page, "large.csv")).toContainText(
    "read as double points",
  );

  await saved(page);
  await page.reload();
  await expect(page.getByText("large.csv was too large to save")).toBeVisible();
});

test("a list of states is opened, edited and read", async ({ page }) => {
  await visit(page, "switchgear");
  await drop(page, { "states.csv": "state,pump,flow\noff,0,0\non,1,1\n" });
  await type(page, "Channels", 2, 1, "0.2");
  await tab(page, "Locate");
  await button(page.getByRole("group", { name: "flow" }), "0").click();
  await expect(answer(page)).toContainText("Most likely flow is false (95.2%)");
  await expect(answer(page)).toContainText("pump reads 1 and flow reads 0");
});
