// Times gestures with the processor slowed four times. It reports, and holds no figure to a target.
import {
  answer,
  drop,
  expect,
  randomTable,
  settled,
  test,
  visit,
} from "../../tests/browser/page.js";
import { SUBSTATION, median } from "./inputs.js";

const GESTURES = 31;

/**
 * Sends an event at the start of a frame. Gives the milliseconds until that frame is painted, and
 * until the one with the answer is, which is later if the answer comes from the worker.
 */
const timed = (target, type, details = {}) =>
  target.evaluate(
    async (element, [type, details]) => {
      const frame = () => new Promise(requestAnimationFrame);
      const painted = () =>
        new Promise((done) => {
          const channel = new MessageChannel();
          channel.port1.onmessage = () => done(performance.now());
          channel.port2.postMessage(null);
        });
      await frame();
      const start = performance.now();
      element.dispatchEvent(
        new PointerEvent(type, { bubbles: true, isPrimary: true, ...details }),
      );
      const first = await painted();
      let last = first;
      while (document.querySelector('.answer[aria-busy="true"]'))
        last = await frame().then(painted);
      return [first - start, last - start];
    },
    [type, details],
  );

async function report(page, what, gesture) {
  await settled(page);
  const device = await page.context().newCDPSession(page);
  await device.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((tasks) => {
      window.longest = Math.max(
        window.longest,
        ...tasks.getEntries().map((task) => task.duration),
      );
    }).observe({ type: "longtask" });
  });
  const [times, shown] = [[], new Set()];
  for (let step = 0; step < GESTURES; step += 1) {
    times.push(await gesture(step));
    await page.waitForTimeout(400);
    shown.add(await answer(page).innerText());
  }
  expect(shown.size, "the gestures change the answer").toBeGreaterThan(1);
  const [paint, answered] = [0, 1].map((part) =>
    median(times.map((time) => time[part])).toFixed(1),
  );
  const longest = (await page.evaluate(() => window.longest)) || "under 50";
  console.log(
    `${what}: painted in ${paint} ms, answered in ${answered} ms; longest task ${longest} ms`,
  );
}

test("a drag in the visualizer", async ({ page }) => {
  await visit(page, "availability");
  const slider = page.getByRole("slider", { name: "age" });
  await slider.locator(".thumb").hover();
  await page.mouse.down();
  const { x, y, width, height } = await slider.boundingBox();
  const place = (step) => ({
    clientX: x + width * (0.1 + (0.8 * step) / GESTURES),
    clientY: y + height / 2,
  });
  await report(page, "drag", (step) =>
    timed(slider.locator(".thumb"), "pointermove", place(step)),
  );
});

test("a toggle in the explorer, on 100 × 100", async ({ page }) => {
  await visit(page, "sensors");
  await drop(page, { "table.csv": randomTable(100, 100, 0.1) });
  await expect(answer(page)).toContainText("100 states");
  await page.getByRole("button", { name: "Stop" }).first().click();
  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await report(page, "toggle", (step) =>
    timed(page.getByRole("switch").nth(step >> 1), "click"),
  );
});

test("a tap on a scheme of 283 channels", async ({ page }) => {
  await visit(page, "switchgear");
  await drop(page, { "substation.csv": SUBSTATION });
  await expect(
    page.getByRole("button", { name: "Q40", exact: true }),
  ).toBeAttached();
  await visit(page, "switchgear");
  const breaker = (bay) => page.locator(`[aria-label^="Q${bay}: "][data-item]`);
  await expect(breaker(40)).toBeAttached();
  await report(page, "tap", (step) => timed(breaker(5 + (step >> 1)), "click"));
});
