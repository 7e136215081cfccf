import {
  VALVE,
  answer,
  button,
  cell,
  drop,
  expect,
  paste,
  randomTable,
  tab,
  test,
  type,
  visit,
} from "./page.js";

const TABLE = "Signature table";

test.beforeEach(async ({ page }) => {
  await visit(page, "sensors/describe");
  await drop(page, { "valve.csv": VALVE });
  await expect(cell(page, TABLE, 1, 0)).toHaveText("open");
});

test("cells are edited by tap and by keyboard, and each edit can be undone", async ({
  page,
}) => {
  const bit = cell(page, TABLE, 2, 2);
  await bit.click();
  await expect(bit).toHaveText("0");
  await bit.click();
  await expect(bit).toHaveText("1");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.type("renamed");
  await page.keyboard.press("Tab");
  await page.keyboard.type("never");
  await page.keyboard.press("Escape");
  await expect(cell(page, TABLE, 0, 3)).toHaveText("b");
  await expect(cell(page, "Sensor list", 1, 0)).toHaveText("renamed");

  await button(page, "Undo").click();
  await expect(cell(page, "Sensor list", 1, 0)).toHaveText("a");
  await button(page, "Undo").click();
  await expect(bit).toHaveText("0");
  await button(page, "Redo").click();
  await expect(bit).toHaveText("1");
});

test("rows and columns are added, pasted and removed", async ({ page }) => {
  await cell(page, TABLE, 4, 8).click();
  await button(page, "Add row").click();
  await paste(
    page,
    "bent\t\t1\t0\t1\t0\t1\t0\t1\r\nworn\t\t0\t1\t0\t1\t0\t1\t1\r\n",
  );
  await expect(cell(page, TABLE, 6, 0)).toHaveText("worn");
  await expect(answer(page)).toContainText("all 6 states");
  await button(page, "Add column").click();
  await expect(cell(page, "Sensor list", 8, 0)).toHaveText("sensor 8");
  await cell(page, TABLE, 1, 2).click();
  await button(page, "Remove column").click();
  await button(page, "Remove row").click();
  await expect(cell(page, "Sensor list", 1, 0)).toHaveText("b");
  await expect(cell(page, TABLE, 1, 0)).toHaveText("stuck");
});

test("a bad entry is marked with its reason, and the rest keeps working", async ({
  page,
}) => {
  await type(page, "Sensor list", 2, 1, "99");
  await expect(cell(page, "Sensor list", 2, 1)).toHaveAttribute(
    "aria-invalid",
    "true",
  );
  await expect(
    answer(page).getByText(
      "row 2, column “Reads 1 as 0”: 99 is not a probability",
    ),
  ).toBeVisible();
  await tab(page, "Choose");
  await expect(
    page.getByText("these results are for the table as it was before"),
  ).toBeVisible();
  await expect(answer(page)).toContainText("tell all 4 states apart");
  await page.getByRole("link", { name: "Mend it" }).click();
  await type(page, "Sensor list", 2, 1, "0,05");
  await expect(answer(page)).toContainText("Proved");
});

test("only the visible cells of a large table are drawn", async ({ page }) => {
  await drop(page, { "large.csv": randomTable(600, 200) });
  await expect(cell(page, TABLE, 1, 0)).toHaveText("s1");
  expect(
    await page.getByRole("grid", { name: TABLE }).locator(".grid-cell").count(),
  ).toBeLessThan(700);
  await cell(page, TABLE, 1, 0).click();
  await page.keyboard.press("End");
  for (let press = 0; press < 3; press++) await page.keyboard.press("PageDown");
  await expect(cell(page, TABLE, 31, 201)).toHaveAttribute(
    "aria-selected",
    "true",
  );
  await expect(cell(page, TABLE, 31, 0)).toHaveText("s31");
  await expect(cell(page, TABLE, 0, 201)).toHaveText("u200");
});

test("typing runs down a column with Enter, and along the rows with Tab", async ({
  page,
}) => {
  for (const [row, cost] of [
    [1, "500"],
    [2, "300"],
    [1, "7"],
    [2, "8"],
  ]) {
    await cell(page, "Sensor list", row, 3).click();
    await page.keyboard.type(`${cost}\n`);
  }
  await expect(cell(page, "Sensor list", 2, 3)).toHaveText("8");

  await cell(page, TABLE, 1, 8).click();
  for (const text of ["0", "bent", "", "1"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await expect(cell(page, TABLE, 2, 0)).toHaveText("bent");
  await expect(cell(page, TABLE, 2, 2)).toHaveText("1");
});
