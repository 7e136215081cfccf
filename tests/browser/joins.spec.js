// One tool's result as another's input, and all five answers on the home screen.

import {
  answer,
  button,
  cell,
  drop,
  expect,
  field,
  figure,
  randomTable,
  region,
  sample,
  tab,
  test,
  type,
  visit,
} from "./page.js";

const variants = (page) => page.getByRole("combobox", { name: "Variant" });
const glance = (page, tool) =>
  page.locator(".glances").getByRole("link", { name: new RegExp(`^${tool}`) });

test("a sensor table's states become the monitored object, as one undo step", async ({
  page,
}) => {
  await visit(page, "sensors");
  await drop(page, {
    "valve.csv":
      "state,probability,a,b\nopen,4,1,1\nleak,1,0,1\nleak,1,0,1\nstuck,2,1,0",
  });
  await expect(page.getByText("3 states, 2 sensors")).toBeVisible();
  await button(page, "Use in Monitoring").click();
  await expect(page.getByText("state is worth 1.5 bits")).toBeVisible();
  await expect(cell(page, "Object’s states", 2, 0)).toHaveText("leak");
  await expect(cell(page, "Object’s states", 2, 1)).toHaveText("0.25");
  await expect(page.getByRole("status")).toContainText(
    "This is the variant “valve.csv: states”. Its other figures are those of “As built”.",
  );
  await button(page.getByRole("status"), "Undo").click();
  await expect(answer(page)).toContainText("Test every 28 hours");
  await expect(variants(page).locator("option:enabled")).toHaveCount(3);
});

test("a checked unit joins the user's own variant, which stays as it was", async ({
  page,
}) => {
  await visit(page, "monitoring");
  await sample(page, "Empty system");
  await field(page, "Period, hours").fill("720");
  await tab(page, "Test");
  await type(page, "Stimuli", 1, 1, "100");
  await tab(page, "Checked units");
  await button(page, "Sensor").click();
  await expect(region(page, "Take it further")).toContainText("“Sensor”");
  await button(page, "ADC").click();
  await button(page, "Use in Monitoring").click();

  await expect(field(page, "Unit’s failures")).toHaveValue("4e-6");
  await expect(field(page, "Unit’s faults that show, %")).toHaveValue("70");
  await expect(field(page, "Checker’s failures")).toHaveValue("2e-7");
  await expect(field(page, "Checker’s faults that show, %")).toHaveValue("80");
  // After 720 hours the ADC alone is right 0.997 of the time, and wrong unnoticed 8.63e-4.
  await expect(figure(page, "Right verdict")).toHaveText("99.9135%");
  await variants(page).selectOption("My system");
  await expect(field(page, "Unit’s failures")).toHaveValue("1e-5");
});

test("a join that has no room says so and changes nothing", async ({
  page,
}) => {
  await visit(page, "monitoring/compare");
  for (let count = 3; count < 8; count += 1) await button(page, "Copy").click();
  await tab(page, "Checked units");
  await button(page, "Use in Monitoring").click();
  await expect(page.getByRole("status")).toContainText("already 8 variants");
  await tab(page, "Monitoring");
  await expect(answer(page)).toContainText("Test every 28 hours");
  await expect(page.getByRole("status")).toBeEmpty();
});

test("a scheme's states open in the explorer, but not over the user's table unasked", async ({
  page,
}) => {
  await visit(page, "sensors");
  await drop(page, { "mine.csv": randomTable(5, 9) });
  await expect(page.getByText("5 states, 9 sensors")).toBeVisible();
  await tab(page, "Switchgear");
  await sample(page, "The paper’s substation");
  await button(page, "Explore its distances").click();
  await button(page, "Keep my work").click();
  await button(page, "Explore its distances").click();
  await button(page, "Replace").click();

  await expect(page.getByText("16 states, 5 sensors")).toBeVisible();
  await expect(figure(page, "Distance")).toHaveText("1");
  await expect(region(page, "Distances between states")).toContainText(
    "Usual state",
  );
  await button(page.getByRole("banner"), "Undo").click();
  await expect(page.getByText("5 states, 9 sensors")).toBeVisible();
});

test("a large scheme gives its likeliest states, and says so", async ({
  page,
}) => {
  await visit(page, "switchgear");
  await button(page, "Explore its distances").click();
  await expect(page.getByRole("status")).toContainText("its 24 likeliest");
  await expect(page.locator(".tool-heading")).toContainText(
    "Double-bus substation: likeliest states 24 states",
  );
});

test("the home screen has the five answers, and follows the project", async ({
  page,
}) => {
  await visit(page, "");
  const answers = {
    Sensors: "These 13 sensors",
    Switchgear: "Q4 is false (99.931%)",
    Monitoring: "Test every 28 hours",
    "Checked units": "1 in 41,000",
    Availability: "0.9829",
  };
  for (const [tool, text] of Object.entries(answers)) {
    await expect(glance(page, tool)).toContainText(text);
    await expect(glance(page, tool)).toBeInViewport({ ratio: 1 });
  }
  await glance(page, "Monitoring").click();
  await field(page, "Period, hours").fill("100");
  await tab(page, "Sensors");
  await tab(page, "Describe");
  await cell(page, "Signature table", 1, 1).click();
  await page.keyboard.press("Delete");
  await tab(page, "Telltale");
  await expect(glance(page, "Monitoring")).toContainText("misses the target");
  await expect(glance(page, "Monitoring")).not.toContainText("Sample");
  await expect(glance(page, "Sensors")).toContainText("probability is missing");
  await expect(glance(page, "Availability")).toContainText("Sample");
});

test("the home screen and the report answer for the user's own log and fleet, not for readings that nobody gave", async ({
  page,
}) => {
  await visit(page, "");
  await drop(page, {
    "bay.csv":
      "name,kind,from,to,probability\nG,source,a,,1\nQ,breaker,a,b\nTV,voltage,b",
  });
  await tab(page, "Locate");
  await expect(answer(page)).toContainText("No reading has been entered");
  await tab(page, "Telltale");
  await expect(glance(page, "Switchgear")).toContainText(
    "When something is false",
  );
  await drop(page, {
    "log.csv": "time,Q,TV\n9:00,closed,1\n9:10,closed,0\n9:20,closed,1",
  });
  await expect(answer(page)).toContainText("3 snapshots");
  await drop(page, {
    "fleet.csv": "site,age,deviation,points\nnorth,4,0,0\nsouth,24.5,-80,0",
  });
  await expect(answer(page)).toContainText("south");
  await tab(page, "Telltale");
  await expect(glance(page, "Switchgear")).toContainText("3 snapshots");
  await expect(glance(page, "Availability")).toContainText(
    "One of the 2 is unfit",
  );
  await tab(page, "Report");
  await expect(glance(page, "Switchgear")).toContainText("3 snapshots");
  await expect(page.getByRole("main")).not.toContainText("The signals agree");
});
