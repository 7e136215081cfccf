import {
  VALVE,
  answer,
  button,
  cell,
  downloaded,
  drop,
  expect,
  figure,
  randomTable,
  region,
  sample,
  saved,
  tab,
  test,
  type,
  visit,
} from "./page.js";

const reads = (page, sensor, bit) =>
  button(page.getByRole("group", { name: sensor, exact: true }), bit);
const oneMore = (page) =>
  button(page, "Wrong readings to survive, h: one more").click();

test("from a table to a diagnosis, through a stopped search and a reload", async ({
  page,
}) => {
  await visit(page, "");
  await page.getByRole("link", { name: "Open Sensors" }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Open").click(),
  ]);
  await chooser.setFiles({
    name: "valve.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(VALVE),
  });
  await button(page, "Fewest").click();
  await expect(answer(page)).toContainText(
    "These 5 sensors tell all 4 states apart even if one is wrong. No smaller set can.",
  );
  await expect(answer(page)).toContainText("Proved");
  await expect(figure(page, "All read rightly")).toHaveText("95.1%");

  await button(page, "Diagnose with it").click();
  await page.getByRole("combobox").selectOption("stuck");
  await expect(answer(page)).toContainText(
    "The reading matches “stuck” exactly.",
  );
  const first = await page.locator(".entries .name").first().innerText();
  await reads(page, first, "1").click();
  await expect(answer(page)).toContainText(
    "The nearest state is “stuck”, one wrong reading away.",
  );
  await expect(answer(page)).toContainText(`Probably wrong${first} (`);
  const diagnosis = await answer(page).locator(".sentence").innerText();
  expect(diagnosis).toMatch(/most probably “stuck” \(9\d/);

  await tab(page, "Choose");
  await drop(page, { "hard.csv": randomTable(100, 100) });
  await expect(answer(page)).toContainText("Best so far");
  await button(answer(page), "Stop").first().click();
  await expect(answer(page)).toContainText("Stopped early");
  await expect(answer(page)).toContainText(
    /These \d+ sensors tell all 100 states apart.*none has fewer than \d+/,
  );
  await expect(page.getByText("Searching for a proof…")).toBeHidden();

  await page.keyboard.press("ControlOrMeta+z");
  await tab(page, "Diagnose");
  await saved(page);
  await page.reload();
  await expect(answer(page).locator(".sentence")).toHaveText(diagnosis);
  await expect(reads(page, first, "1")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByText("valve.csv")).toBeVisible();
});

test("the goals, the chart and the ranking give the pump's known answers", async ({
  page,
}) => {
  await visit(page, "sensors");
  await expect(figure(page, "Cost")).toHaveText("1,550");
  await expect(region(page, "Other sets that work")).toContainText(
    "There are 113 irredundant sets.",
  );
  await button(page, "Fewest").click();
  await expect(answer(page)).toContainText("These 10 sensors");
  await expect(figure(page, "All read rightly")).toHaveText("84.9%");

  await page.locator(".chart .pickable").first().click();
  await expect(answer(page)).toContainText(
    "These 4 sensors tell all 8 states apart as long as none is wrong.",
  );
  await expect(region(page, "Other sets that work")).toContainText(
    "There are 61 irredundant sets.",
  );
  const second = page.locator(".ranking button").nth(1);
  const cost = (await second.innerText()).match(/cost ([\d,]+)/)[1];
  await second.click();
  await expect(page.getByText("Using your own set.")).toBeVisible();
  await expect(figure(page, "Cost")).toHaveText(cost);
});

test("an impossible aim is mended in one tap, by copies or by merging", async ({
  page,
}) => {
  await visit(page, "sensors");
  await oneMore(page);
  await expect(answer(page)).toContainText(
    "“misalignment” and “impeller damage” differ on only 4 readings, and need 5.",
  );
  await expect(answer(page)).toContainText("Allow one more copy");
  await button(page, "Allow these copies").click();
  await expect(answer(page)).toContainText("even if 2 are wrong");

  await sample(page, "Oil system");
  await button(page, "Replace").click();
  await expect(answer(page)).toContainText(
    "“pump” and “pump + relief valve” look the same.",
  );
  await button(page, "Merge, and allow these copies").click();
  await expect(answer(page)).toContainText("tell all 15 states apart");
});

test("the explorer follows each switch, and a tapped cell offers what separates its pair", async ({
  page,
}) => {
  await visit(page, "sensors/explore");
  await drop(page, { "valve.csv": VALVE });
  await expect(answer(page)).toContainText("These 5 sensors");
  const sensor = (name) => page.getByRole("switch", { name, exact: true });
  for (const name of "abcdef") await sensor(name).setChecked(true);
  await expect(figure(page, "Distance")).toHaveText("4");
  await expect(page.locator(".map-and-pair .on-strong.strong")).toHaveCount(0);

  await sensor("a").click();
  await sensor("c").click();
  await expect(answer(page)).toContainText("2 pairs of states are too close.");
  await expect(figure(page, "Distance")).toHaveText("2");
  await expect(figure(page, "All read rightly")).toHaveText("96.1%");
  await expect(page.locator(".map-and-pair .on-strong.strong")).toHaveText([
    "2",
    "2",
    "2",
    "2",
  ]);

  await page.locator(".map-and-pair .on-strong.strong").nth(2).click();
  const pair = region(page, "The chosen pair");
  await expect(pair).toContainText("3leaking 4jammed");
  await expect(pair.locator("tr")).toHaveText(["bdef", "30100", "41000"]);
  await button(pair, "b ×2 (over its limit)").click();
  await expect(pair).toContainText("Distance 3: enough");
  await expect(answer(page)).toContainText(
    "These 5 sensors tell all 4 states apart",
  );
  await button(page, "Back to best").click();
  await expect(page.getByText("Using the best set.")).toBeVisible();
});

test("the cube has a ball round each signature, and a tapped corner becomes the reading", async ({
  page,
}) => {
  await visit(page, "sensors/explore");
  await sample(page, "Transformer");
  const space = region(page, "Where a reading falls");
  await expect(space.locator("[data-reading]")).toHaveCount(128);
  await expect(space.locator("[data-reading] rect")).toHaveCount(5);
  await expect(space.locator("[data-reading] circle.solid")).toHaveCount(5 * 7);
  await space.locator('[data-reading="0000011"]').click();
  await expect(space.locator(".bits b")).toHaveText([..."0000011"]);
  await expect(space).toContainText(
    "The nearest state is “overload”, one wrong reading away.",
  );
  await button(space, "oil_level#1").click();
  await button(space, "Rings").click();
  await expect(space.locator(".chart")).toContainText(/overload\s*0\s*99/);
});

test("measured values, unknown and verified sensors change the diagnosis", async ({
  page,
}) => {
  await visit(page, "sensors/diagnose");
  await drop(page, {
    "heater.csv":
      "state,probability,heat,flow\nfine,0.9,60,1\nblocked,0.05,95,0\nblocked,0.05,60,0",
    "list.csv":
      "sensor,one_as_zero,zero_as_one,min_copies,high\nheat,0.1,0.1,1,80\nflow,0.2,0.2,1,",
  });
  await page.getByLabel("Measured value of heat").fill("80,5");
  await expect(reads(page, "heat", "0")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await reads(page, "flow", "?").click();
  // fine 0.9 × 0.1 against blocked 0.05 × 0.9 + 0.05 × 0.1
  await expect(answer(page)).toContainText("most probably “fine” (64.3%)");
  await expect(answer(page)).toContainText(
    "The nearest state, “blocked”, is not the most probable one",
  );
  await expect(answer(page)).toContainText("Next checkflow.");

  await page.getByLabel("Measured value of heat").fill("hot");
  await expect(page.getByRole("alert")).toContainText("“hot” is not a number");
  await expect(reads(page, "heat", "?")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await page.getByLabel("Measured value of heat").fill("1,200");
  await expect(page.getByRole("alert")).toContainText("1200");
  await expect(reads(page, "heat", "?")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
  await page.getByLabel("Measured value of heat").fill("7e1");
  await button(page, "heat is verified").click();
  await expect(answer(page)).toContainText("“fine” (94.7%)");
  await button(page, "As published").click();
  await expect(region(page, "Probability of each state")).toContainText(
    "90% (exact: 94.7%)",
  );
});

test("a file of readings is decoded, and teaches the error rates", async ({
  page,
}) => {
  await visit(page, "sensors");
  await drop(page, { "t.csv": "state,alarm\nok,0\nfault,1" });
  await drop(page, {
    "log.csv": `true_state,alarm\n${"ok,0\n".repeat(4)}${"fault,1\n".repeat(6)}${"fault,0\n".repeat(3)}`,
  });
  const file = region(page, "A file of readings");
  await expect(file).toContainText("right for 76.9% of 13 labelled readings");
  expect(await downloaded(page, button(file, "CSV").first())).toContain(
    "True state,ok,fault\nok,4,0\nfault,3,6\n",
  );
  await cell(page, "Decoded readings", 5, 1).click();
  await expect(answer(page)).toContainText("most probably “fault” (99%)");

  await tab(page, "Describe");
  await button(page, "Use the estimated rates").click();
  await expect(cell(page, "Sensor list", 1, 1)).toHaveText("0.35");
  await expect(cell(page, "Sensor list", 1, 2)).toHaveText("0.1");
});

test("states are generated from elements typed into an empty table", async ({
  page,
}) => {
  await visit(page, "sensors");
  await sample(page, "Empty table");
  await button(page, "Start a table").click();
  const elements = region(page, "States from elements");
  await button(elements, "Add row").click();
  await type(page, "Elements", 3, 1, "90%");
  await expect(elements).toContainText("This gives 3 states.");
  await expect(elements).toContainText("has a probability of 0.1%");
  await button(page, "Most failures at once: one more").click();
  await button(page, "Use as the signature table").click();
  await expect(cell(page, "Signature table", 4, 0)).toHaveText(
    "fault 1 + element 2",
  );
  await expect(cell(page, "Signature table", 4, 1)).toHaveText("0.001");
});

test("a name stays text on the page and in exports", async ({ page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await visit(page, "sensors/explore");
  await drop(page, { "t.csv": `state,=cmd\n${name},0\n@b,1` });
  await expect(region(page, "The chosen pair")).toContainText(name);
  await expect(page.locator("img")).toHaveCount(0);
  const map = region(page, "Distances between states");
  const picture = await downloaded(page, button(map, "SVG"));
  expect(picture).toMatch(/^<svg xmlns=.*fill:rgb.*&lt;img/s);
  expect(picture).not.toContain("<img");
  expect(await downloaded(page, button(map, "CSV"))).toContain("\n'@b,1,\n");
});
