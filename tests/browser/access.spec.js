// Every screen, for every user: by touch, with a screen reader, in each language, and on paper.
import AxeBuilder from "@axe-core/playwright";
import {
  ROUTES,
  answer,
  button,
  downloaded,
  drop,
  expect,
  fromMenu,
  region,
  settled,
  test,
  visit,
} from "./page.js";

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious on any route in the ${colorScheme} theme`, async ({
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const faults = [];
    const check = async (where) => {
      const { violations } = await new AxeBuilder({ page })
        .options({ resultTypes: ["violations"] })
        .analyze();
      const serious = violations.filter(({ impact }) =>
        ["serious", "critical"].includes(impact),
      );
      faults.push(
        ...serious.map(
          ({ id, nodes }) =>
            `${where}: ${id} in ${nodes[0].html.slice(0, 160)}`,
        ),
      );
    };
    for (const route of ROUTES) {
      await visit(page, route);
      await settled(page);
      await check(route);
    }
    for (const dialog of ["All projects…", "Share a link…"]) {
      await (await fromMenu(page, dialog)).click();
      await check(dialog);
      await button(page, "Close").click();
    }
    expect(faults).toEqual([]);
  });
}

for (const [width, height, locale] of [
  [1024, 768, "uk"],
  [768, 1024, "en"],
  [390, 844, "ru"],
]) {
  test.describe(() => {
    test.use({ viewport: { width, height }, locale });
    test(`at ${width}×${height} in ${locale} nothing scrolls sideways, and controls fit a finger`, async ({
      page,
    }) => {
      for (const route of ROUTES) {
        await visit(page, route);
        await expect(page.locator("main .card").first()).toBeVisible();
        await settled(page);
        const found = await page.evaluate(() => {
          const tools = document.querySelector(".top nav");
          const controls = [
            ...document.querySelectorAll("button, select, a, input[type=text]"),
          ];
          const isSmall = (control) =>
            control.offsetHeight > 0 &&
            control.offsetHeight < 44 &&
            !control.closest(".report");
          return {
            width: document.documentElement.scrollWidth,
            isEveryToolInView: tools.scrollWidth <= tools.clientWidth,
            small: controls
              .filter(isSmall)
              .map((control) => control.outerHTML.slice(0, 120)),
          };
        });
        expect
          .soft(found, route)
          .toEqual({ width, isEveryToolInView: true, small: [] });
      }
    });
  });
}

test.describe(() => {
  test.use({ locale: "ru-RU" });
  test("the browser's language is taken, with its numbers and errors, until another is chosen", async ({
    page,
  }) => {
    await visit(page, "switchgear");
    await expect(page.locator("html")).toHaveAttribute("lang", "ru");
    await expect(region(page, "Ответ")).toContainText(/Q4.*99,931\s%/);
    const windows1251 = [
      ...Buffer.from("name;kind;from\n"),
      0xc2,
      0x31,
      0x3b,
      0xf0,
      0xe5,
      0xeb,
      0xe5,
      0x3b,
      0x61,
    ];
    await drop(page, { "bad.csv": windows1251 });
    await expect(page.getByRole("dialog")).toContainText(
      /строка файла 2, столбец «kind».*«реле»/,
    );
    await page.keyboard.press("Escape");
    await button(page, "Проект").click();
    await page.getByLabel("Язык").selectOption("English");
    await expect(answer(page)).toContainText("Q4 is false (99.931%)");
    await page.reload();
    await expect(answer(page)).toContainText("Q4 is false (99.931%)");
  });
});

test.describe(() => {
  test.use({ hasTouch: true, viewport: { width: 768, height: 1024 } });
  const touches = async (page) => {
    const cdp = await page.context().newCDPSession(page);
    return (type, ...points) =>
      cdp.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
  };

  test("a finger drags an input, as one undo step", async ({ page }) => {
    await visit(page, "availability");
    const [slider, touch] = [
      page.getByRole("slider").first(),
      await touches(page),
    ];
    await expect(slider.locator("svg")).toBeVisible();
    const [before, { x, y, width }] = [
      await slider.getAttribute("aria-valuenow"),
      await slider.boundingBox(),
    ];
    await touch("touchStart", [x + 0.2 * width, y + 30]);
    for (const share of [0.4, 0.6, 0.8, 1.05])
      await touch("touchMove", [x + share * width, y + 30]);
    await touch("touchEnd");
    await expect(slider).toHaveAttribute(
      "aria-valuenow",
      await slider.getAttribute("aria-valuemax"),
    );
    await button(page, "Undo").click();
    await expect(slider).toHaveAttribute("aria-valuenow", before);
  });

  test("two fingers zoom the scheme and change no signal", async ({ page }) => {
    await visit(page, "switchgear");
    const [scheme, touch] = [
      page.getByRole("group", { name: "Single-line scheme" }),
      await touches(page),
    ];
    await expect(button(page, "Q4: open")).toBeVisible();
    const { x, y, width } = await scheme.boundingBox();
    const fingers = (apart) =>
      [-apart, apart].map((offset) => [x + width / 2 + offset, y + 150]);
    await touch("touchStart", ...fingers(50));
    for (const apart of [60, 70, 80, 90, 100])
      await touch("touchMove", ...fingers(apart));
    await touch("touchEnd");
    await expect
      .poll(async () => (await scheme.boundingBox()).width)
      .toBeGreaterThan(1.3 * width);
    await expect(button(page, "Undo")).toBeDisabled();
  });
});

test("a chart's data opens as a table", async ({ page }) => {
  await visit(page, "switchgear/audit");
  await button(region(page, "Episodes"), "Show the data as a table").click();
  await expect(page.getByRole("dialog").getByRole("row").nth(3)).toContainText(
    "2026-03-09 03:22:28",
  );
});

test("the report has each tool's inputs, answers, charts and method, on A4 pages", async ({
  page,
}) => {
  await visit(page, "report");
  await settled(page);
  await expect(
    page.getByText(/Made with Telltale on .* Version \d/),
  ).toBeVisible();
  const inputs = {
    Sensors: "cavitation",
    Switchgear: "disconnector",
    Monitoring: "Healthy",
    "Checked units": "Failures, FIT",
    Availability: "Trapezoid",
  };
  for (const [tool, input] of Object.entries(inputs)) {
    const chapter = page.getByRole("article", { name: tool });
    await expect(chapter.locator(".sentence").first()).toContainText(/\d/);
    await expect(chapter.locator("svg.chart").first()).toBeVisible();
    await expect(
      chapter.locator(".printed", { hasText: input }).first(),
    ).toBeVisible();
    await expect(
      chapter.getByRole("heading", { name: "How this is calculated" }),
    ).toHaveCount(1);
  }
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12]/);
  await page.getByLabel("Sensors").first().uncheck();
  await expect(page.getByRole("article")).toHaveCount(4);
});

test("markup in a name stays text on the page, in exported SVG and in the report", async ({
  page,
}) => {
  const name = "<img src=x onerror=alert(1)>";
  await visit(page, "sensors/explore");
  await drop(page, {
    "states.csv": `state,a,b,c\nfine,1,1,1\n${name},0,0,0\n`,
  });
  await expect(
    page.locator("svg.chart", { hasText: "<img src=" }).first(),
  ).toBeVisible();
  const card = page
    .locator(".card", {
      has: page.locator("svg.chart", { hasText: "<img src=" }),
    })
    .first();
  const svg = await downloaded(page, button(card, "SVG"));
  expect([svg.includes("&lt;img src="), svg.includes("<img")]).toEqual([
    true,
    false,
  ]);
  await expect(page.locator("img")).toHaveCount(0);
  await visit(page, "report");
  await expect(
    page.getByRole("cell", { name, exact: true }).first(),
  ).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});
