// The terms and the methods that the page explains.

import { ROUTES, button, expect, region, tab, test, visit } from "./page.js";

const GLOSSARY = "What the words mean";

test("the glossary follows the tab, and every tab has one", async ({
  page,
}) => {
  await visit(page, "switchgear");
  await button(page, GLOSSARY).click();
  await expect(region(page, GLOSSARY)).not.toContainText("False calm");
  await tab(page, "Assess");
  await expect(region(page, GLOSSARY)).toContainText(
    "False signals that look like a consistent state",
  );
  for (const route of ROUTES.slice(2)) {
    await visit(page, route);
    if (!route.includes("/")) await button(page, GLOSSARY).click();
    await expect(region(page, GLOSSARY).locator("dd").nth(1)).toBeVisible();
  }
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, locale: "uk" });

  test("each tool's formulas are set as mathematics, and fit a phone", async ({
    page,
  }) => {
    const tools = {
      sensors: "munder",
      switchgear: "mfrac",
      monitoring: "mfrac",
      units: "mtable",
      availability: "mfrac",
    };
    for (const [tool, part] of Object.entries(tools)) {
      await visit(page, tool);
      await page.locator("main > .fold > button").last().click();
      const stacked = page.locator(`.formula ${part}`).first();
      await expect(stacked).toBeVisible();
      const [upper, lower] = await Promise.all(
        [0, 1].map((at) => stacked.locator("> *").nth(at).boundingBox()),
      );
      expect(lower.y).toBeGreaterThan(upper.y + upper.height / 2);
      const overhanging = await page
        .locator(".formula")
        .evaluateAll((all) =>
          all
            .filter((one) => one.scrollWidth > one.clientWidth + 1)
            .map((one) => one.textContent),
        );
      expect(overhanging).toEqual([]);
    }
  });
});

test("the report explains each tool's terms once, with its formulas", async ({
  page,
}) => {
  await visit(page, "report");
  for (const chapter of await page.getByRole("article").all()) {
    await expect(chapter.locator(".terms-explained")).toHaveCount(1);
    await expect(chapter.locator("math").first()).toBeVisible();
  }
  await expect(page.getByRole("term").getByText("False calm")).toBeVisible();
});
