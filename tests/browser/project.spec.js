import { readFile } from "node:fs/promises";
import {
  VALVE,
  answer,
  button,
  cell,
  downloaded,
  drop,
  expect,
  fromMenu,
  paste,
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

const projects = (page) => page.getByRole("dialog", { name: "Projects" });
const titles = (page) => projects(page).locator(".members");
const isChosen = (page, goal) =>
  expect(button(page, goal)).toHaveAttribute("aria-pressed", "true");

test("projects are named, copied, deleted with undo, exported and imported", async ({
  page,
}) => {
  await visit(page, "sensors");
  await drop(page, { "valve.csv": VALVE });
  await button(page, "Cheapest").click();
  await (await fromMenu(page, "All projects…")).click();
  await page.getByLabel("Name of the open project").fill("Valve");
  await button(page, "New project").click();
  await expect(titles(page)).toHaveCount(2);
  await button(page, "Duplicate “Valve”").click();
  await expect(titles(page)).toHaveText(["New project", "Valve", "Valve (2)"]);
  const file = await downloaded(page, button(page, "Export “Valve”"));

  await button(page, "Delete “Valve (2)”").click();
  await expect(projects(page)).toContainText("Deleted “Valve (2)”");
  await button(page, "Delete “Valve”").click();
  await expect(titles(page)).toHaveText(["New project"]);
  await button(projects(page), "Undo").first().click();
  await expect(titles(page)).toHaveText(["New project", "Valve"]);
  await expect(answer(page)).toContainText("8 states");
  await button(projects(page), "Valve").click();
  await expect(answer(page)).toContainText("The cost is 5");

  await drop(page, { "mine.json": file });
  await expect(page.getByRole("banner")).toContainText("Valve (2)");
  await page.reload();
  await expect(page.getByRole("banner")).toContainText("Valve (2)");
  await expect(answer(page)).toContainText("The cost is 5");
});

test("an edit is stored within a second, and persistent storage is asked for", async ({
  page,
}) => {
  await page.clock.install();
  await page.addInitScript(() => {
    navigator.storage.persist = async () => (window.hasAsked = true);
  });
  await visit(page, "sensors");
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Cheapest").click();
  await expect(page.getByText("Saving…")).toBeVisible();
  await page.clock.runFor(1000);
  await expect.poll(() => inStorage(page)).toContain('"goal":"cheapest"');
  expect(await page.evaluate(() => window.hasAsked)).toBe(true);
});

test("a refused save is shown, offers a download, and keeps the project open", async ({
  page,
}) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await visit(page, "sensors");
  await button(page, "Cheapest").click();
  const alert = page.getByRole("alert");
  await expect(alert).toContainText("would not store your work");
  await expect(page.getByText("Not saved")).toBeVisible();
  expect(await downloaded(page, button(alert, "Save to a file"))).toContain(
    '"goal":"cheapest"',
  );
});

test("a page whose work can be kept nowhere asks before it closes", async ({
  page,
}) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await visit(page, "sensors");
  await button(page, "Cheapest").click();
  await expect(page.getByText("Not saved")).toBeVisible();
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
});

test("two tabs never overwrite each other silently", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await visit(page, "sensors");
  await visit(other, "sensors");
  await button(page, "Cheapest").click();
  await expect.poll(() => inStorage(page)).toContain('"goal":"cheapest"');
  await button(other, "Fewest").click();
  await expect(other.getByRole("alert")).toContainText(
    "Another tab has saved this project",
  );
  expect(await inStorage(page)).toContain('"goal":"cheapest"');
  await button(other, "Keep mine as a copy").click();
  await expect(other.getByRole("banner")).toContainText("Untitled project (2)");
  await Promise.all([page.reload(), other.reload()]);
  await isChosen(page, "Cheapest");
  await isChosen(other, "Fewest");

  // A tab with no changes of its own follows the other when it is looked at again.
  await (await fromMenu(other, "All projects…")).click();
  await button(projects(other), "Untitled project").click();
  await button(other, "Fewest").click();
  await expect.poll(() => inStorage(page)).toContain('"goal":"fewest"');
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await isChosen(page, "Fewest");
});

test("what a closing tab could not save over another's work is recovered", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await visit(page, "sensors");
  await visit(other, "sensors");
  await button(page, "Cheapest").click();
  await expect.poll(() => inStorage(page)).toContain('"goal":"cheapest"');
  await button(other, "Fewest").click();
  await other.reload();
  await isChosen(other, "Cheapest");
  await (await fromMenu(other, "All projects…")).click();
  await button(projects(other), "Untitled project (recovered)").click();
  await isChosen(other, "Fewest");
});

test("a link carries the model, and opens as a new project or by pasting", async ({
  page,
  browser,
}) => {
  await visit(page, "sensors");
  await drop(page, { "valve.csv": VALVE });
  await (await fromMenu(page, "Share a link…")).click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  expect(link.length).toBeLessThan(1000);
  await button(page, "Close").click();

  const elsewhere = await (await browser.newContext()).newPage();
  await elsewhere.goto(link);
  await expect(answer(elsewhere)).toContainText("all 4 states");
  expect(elsewhere.url()).toMatch(/#\/sensors$/);
  await elsewhere.reload();
  await (await fromMenu(elsewhere, "All projects…")).click();
  await expect(titles(elsewhere)).toHaveCount(1);
  await elsewhere.context().close();

  const openByPasting = async (text) => {
    await (await fromMenu(page, "Open a link…")).click();
    await page.getByRole("dialog").getByRole("textbox").fill(text);
    await button(page.getByRole("dialog"), "Open").click();
  };
  await openByPasting(link.slice(0, -20));
  await expect(page.getByRole("dialog")).toContainText(
    "may have been cut short",
  );
  await button(page, "Keep my work").click();
  await openByPasting(await readFile("tests/fixtures/link-v2.txt", "utf8"));
  await expect(page.getByRole("banner")).toContainText("Цех №2");
  await expect(button(page, "TV1: unknown")).toBeVisible();
});

test("with storage full, a new project does not take a saved one's place", async ({
  page,
}) => {
  await visit(page, "sensors");
  await button(page, "Cheapest").click();
  await expect.poll(() => inStorage(page)).toContain('"goal":"cheapest"');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (text, id) {
      if (id === "default") return put.call(this, text, id);
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await (await fromMenu(page, "All projects…")).click();
  await button(page, "New project").click();
  await expect(projects(page)).toContainText("cannot store more");
  await button(page, "Close").click();
  await isChosen(page, "Cheapest");
});

test("a cell that is being typed in survives a reload", async ({ page }) => {
  await visit(page, "sensors/describe");
  await cell(page, "Signature table", 1, 0).click();
  await page.keyboard.type("sound");
  await page.reload();
  await expect(cell(page, "Signature table", 1, 0)).toHaveText("sound");
});

test("what version 1 left unsaved on closing opens", async ({ page }) => {
  await visit(page, "sensors/diagnose");
  const left = await readFile("tests/fixtures/project-v1.json", "utf8");
  await page.evaluate(
    (left) => localStorage.setItem("telltale.unsaved", left),
    left,
  );
  await page.reload();
  await expect(page.getByLabel("Measured value of heat#1")).toHaveValue("81,5");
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
  expect(await downloaded(page, button(page, "Download it"))).toBe(newer);
  await button(page, "Fewest").click();
  await page.reload();
  await (await fromMenu(page, "All projects…")).click();
  await expect(titles(page)).toHaveCount(2);
  expect(await inStorage(page)).toBe(newer);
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
