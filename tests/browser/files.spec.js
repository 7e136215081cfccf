// Files as people save them: workbooks, code pages, the preview, templates and exports.
import { readFile } from "node:fs/promises";
import {
  answer,
  button,
  cell,
  downloaded,
  drop,
  expect,
  region,
  tab,
  test,
  VALVE,
  visit,
} from "./page.js";

const fixture = (name) => readFile(`tests/fixtures/${name}`);
const dialog = (page) => page.getByRole("dialog");
const choose = (page, setting, label) =>
  dialog(page).getByLabel(setting, { exact: true }).selectOption({ label });

test("a workbook asks for its sheet, and each sheet goes to its own tool", async ({
  page,
}) => {
  const workbook = { "plant.xlsx": await fixture("plant.xlsx") };
  await visit(page, "");
  await drop(page, workbook);
  await expect(dialog(page).getByRole("table")).toContainText("bearing wear");
  await expect(dialog(page).getByLabel("Sheet")).not.toContainText("Hidden");
  await button(dialog(page), "Open").click();
  await drop(page, workbook);
  await choose(page, "Sheet", "Датчики");
  await button(dialog(page), "Open").click();
  await tab(page, "Describe");
  await expect(cell(page, "Signature table", 2, 1)).toHaveText("2.1%");
  await expect(cell(page, "Sensor list", 1, 3)).toHaveText("400");

  await drop(page, workbook);
  await choose(page, "Sheet", "Журнал");
  await button(dialog(page), "Open").click();
  await expect(page.getByRole("status")).toContainText("plant.xlsx [Журнал]");
  await expect(answer(page)).toContainText("Q4 is most to blame");
});

test("a control system's export in Windows-1251 is audited", async ({
  page,
}) => {
  await visit(page, "units");
  await drop(page, { "export.csv": await fixture("scada-export.csv") });
  await expect(page.getByRole("status")).toContainText("windows-1251");
  await expect(answer(page)).toContainText("Q4 is most to blame");
  await expect(page.getByRole("main")).toContainText("Подстанция");
});

test("a wrong guess at the code page is corrected from the notice", async ({
  page,
}) => {
  await visit(page, "sensors/describe");
  const polish = Buffer.from("state,a\nzu\xbfyty,0\nsprawny,1", "latin1");
  await drop(page, { "t.csv": polish });
  await button(page.getByRole("status"), "Preview").click();
  await choose(page, "Encoding", "windows-1250");
  await expect(dialog(page).getByRole("table")).toContainText("zużyty");
  await button(dialog(page), "Open").click();
  await expect(cell(page, "Signature table", 1, 0)).toHaveText("zużyty");
});

test("the separator and the columns' roles are corrected until nothing is wrong", async ({
  page,
}) => {
  await visit(page, "sensors/describe");
  await drop(page, {
    "t.csv": "code;fault;chance;a\nF1;open;0,9;1\nF2;stuck;0,1;0",
  });
  await expect(dialog(page).locator("td.wrong").first()).toHaveText("open");
  await choose(page, "Separator", "Comma");
  await expect(dialog(page).getByRole("table")).toContainText("F2;stuck;0");
  await choose(page, "Separator", "Semicolon");
  await choose(page, "Role of column fault", "State");
  await choose(page, "Role of column code", "Leave out");
  await choose(page, "Role of column chance", "Probability");
  await button(dialog(page), "Open").click();
  for (const [column, text] of ["stuck", "0,1", "0"].entries())
    await expect(cell(page, "Signature table", 2, column)).toHaveText(text);
});

test("a table whose states run across is turned", async ({ page }) => {
  await visit(page, "sensors/describe");
  await drop(page, { "t.csv": ",open,stuck\nflow,1,0\nheat,1,1\nleak,0,1" });
  await button(page.getByRole("status"), "Preview").click();
  await button(dialog(page), "Across").click();
  await button(dialog(page), "Open").click();
  await expect(cell(page, "Signature table", 2, 0)).toHaveText("stuck");
  await expect(cell(page, "Signature table", 0, 4)).toHaveText("leak");
});

for (const [size, padding] of [
  ["small", ""],
  ["large", "x".repeat(20_000)],
])
  test(`a ${size} log with headings of its own is given their roles`, async ({
    page,
  }) => {
    const log = await readFile(
      "samples/switchgear/double-bus-simulated-log.csv",
      "utf8",
    );
    const rows = log.trim().split("\n").slice(1);
    const text = `When,What,Now,Note\n${rows.map((row) => `${row},${padding}`).join("\n")}`;
    await visit(page, "switchgear/audit");
    await button(page, "Remove").click();
    const chooser = page.waitForEvent("filechooser");
    await button(page, "Open a log").click();
    await (
      await chooser
    ).setFiles({ name: "l.csv", mimeType: "", buffer: Buffer.from(text) });
    await expect(dialog(page)).toContainText("needs a column named “time”");
    await choose(page, "Role of column When", "Time");
    await choose(page, "Role of column What", "Channel");
    await choose(page, "Role of column Now", "Value");
    await choose(page, "Role of column Note", "Leave out");
    await button(dialog(page), "Open").click();
    await expect(answer(page)).toContainText("Q4 is most to blame");
  });

test("a template is downloaded and opens as what it is", async ({ page }) => {
  await visit(page, "sensors/describe");
  const list = region(page, "Sensor list");
  const template = await downloaded(page, button(list, "Template"));
  expect(template).toContain("\nvib_radial,0.01,0.01,1,0,1,,\n");
  await drop(page, { "list.csv": template.replace("1,0,1", "75,0,1") });
  await expect(cell(page, "Sensor list", 1, 3)).toHaveText("75");
});

test("a workbook that would unpack to gigabytes is refused", async ({
  page,
}) => {
  const path = "tests/bad-inputs/workbooks/unpacks-to-gigabytes.xlsx";
  await visit(page, "sensors");
  await drop(page, { "b.xlsx": await readFile(path) });
  await expect(dialog(page)).toContainText("the limit of 100 MB");
  await button(page, "Keep my work").click();
  await expect(answer(page)).toContainText("These 13 sensors");
});

test("results are exported as plain numbers", async ({ page }) => {
  await visit(page, "units/weak-points");
  const table = await downloaded(page, button(page, "CSV").last());
  expect(table.split("\n")[1]).toMatch(/^[^,]+(,\d\.\d{8,}(e-\d+)?){4}$/);
});

test.describe("where numbers have a decimal comma", () => {
  test.use({ locale: "ru-RU" });

  test("an export suits the spreadsheet, and reads back the same", async ({
    page,
  }) => {
    await visit(page, "sensors/describe");
    const weights = ["probability", "0.7", "0.125", "0.125", "0.05"];
    const lines = VALVE.replace("open", "=1+1").trim().split("\n");
    await drop(page, {
      "t.csv": lines.map((line, at) => `${line},${weights[at]}`).join("\n"),
    });
    const card = region(page, "Таблица сигнатур");
    await expect(cell(page, "Таблица сигнатур", 1, 0)).toHaveText("=1+1");
    const exported = await downloaded(page, button(card, "CSV"));
    expect(exported).toMatch(/^\ufeffstate;probability;a;.*\n'=1\+1;0,7;1;/);
    await drop(page, { "again.csv": exported });
    await expect(page.getByRole("status")).toContainText("again.csv");
    expect(await downloaded(page, button(card, "CSV"))).toBe(exported);
  });
});

test("a heading's percent sign survives the choice of its column's role", async ({
  page,
}) => {
  await visit(page, "sensors/describe");
  await drop(page, {
    "list.csv": "Sensor,Cost (EUR),Reads 1 as O (%)\nflow,300,0.2",
  });
  await dialog(page)
    .getByLabel("Reads 1 as O (%)")
    .selectOption({ label: "Reads 1 as 0" });
  await button(dialog(page), "Open").click();
  await expect(cell(page, "Sensor list", 8, 1)).toHaveText("0.2%");
});

test("a test's stimuli and an object's states are opened from tables", async ({
  page,
}) => {
  await visit(page, "");
  await drop(page, {
    "test.csv":
      "Step;Duration, s;Coverage, %\nSpan gas;300;60\nRelay trip;90;25",
  });
  await expect(cell(page, "Stimuli", 2, 2)).toHaveText("1.5");
  // 1 − 0.4 × 0.75.
  await expect(answer(page)).toContainText("70%");
  await drop(page, { "object.csv": "state,probability\nA,1\nB,1\nC,1\nD,1" });
  await expect(cell(page, "Object’s states", 4, 0)).toHaveText("D");
  await expect(page.getByRole("main")).toContainText("2 bits");
});

test("a parts list becomes units in series, once its rates have a unit", async ({
  page,
}) => {
  await visit(page, "units");
  await drop(page, {
    "loop.csv": "Unit,Failure rate,Cost\nTransmitter,600,900\nBarrier,400,150",
  });
  await expect(dialog(page)).toContainText("whose heading names their unit");
  await dialog(page)
    .getByLabel("Failure rate")
    .selectOption({ label: "Failures, FIT" });
  await button(dialog(page), "Open").click();
  await page.getByRole("textbox", { name: /^Time/ }).fill("1000");
  // 1,000 FIT for 1,000 hours, with no check.
  await expect(answer(page)).toContainText("1 in 1,000 results");
  await expect(answer(page)).toContainText("Transmitter");
});
