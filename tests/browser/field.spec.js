// Offline use, updates, the single file, and failures of the page itself.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cp, readFile, readdir, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as plain } from "@playwright/test";
import {
  answer,
  button,
  calculateInEachTool,
  downloaded,
  expect,
  saved,
  test,
  visit,
} from "./page.js";

const PORT = Number(process.env.TEST_PORT ?? 8471) + 100;
const SITE = `http://localhost:${PORT}/deep/path/`;

/** Serves a copy of the site, which a test can change or take off the network. */
const hosted = plain.extend({
  serviceWorkers: "allow",
  host: async ({ context }, use, { outputDir }) => {
    await cp("dist", outputDir, { recursive: true });
    const server = spawn("node", [
      "scripts/serve.js",
      outputDir,
      PORT,
      "/deep/path/",
      "--list",
    ]);
    await once(server.stdout, "data");
    const stop = () =>
      server.exitCode === null &&
      !server.killed &&
      server.kill() &&
      once(server, "exit");
    await use({ folder: outputDir, output: server.stdout, stop });
    await context.close();
    await stop();
  },
});

const isReady = (page) =>
  expect(
    page.getByRole("status").getByText("Ready to work offline."),
  ).toBeVisible();
const release = (page) => page.locator("html").getAttribute("data-release");

hosted(
  "a first visit downloads the page and the module once",
  async ({ page, host }) => {
    const sent = [];
    host.output.on("data", (lines) =>
      sent.push(...String(lines).trim().split("\n")),
    );
    await page.goto(SITE);
    await isReady(page);
    expect(sent.filter((name) => /html|xz/.test(name))).toEqual([
      "index.html",
      expect.stringMatching(/xz$/),
    ]);
  },
);

/** Changes the page and the service worker's list, as another release would. */
async function publishAnother(folder) {
  const [page, worker] = ["index.html", "service-worker.js"].map(
    (name) => `${folder}/${name}`,
  );
  const changed = (await readFile(page, "utf8")).replace(
    /data-release="\w+"/,
    'data-release="next"',
  );
  const digest = createHash("sha256").update(changed).digest("base64");
  const list = (await readFile(worker, "utf8")).replace(
    /"id":"\w+"/,
    '"id":"next"',
  );
  await writeFile(page, changed);
  await writeFile(
    worker,
    list.replace(/"index.html":"[^"]+"/, `"index.html":"sha256-${digest}"`),
  );
}

const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    const arriving = registration.installing;
    if (arriving)
      await new Promise((done) =>
        arriving.addEventListener("statechange", done),
      );
  });

hosted(
  "after one visit everything works from a cold start with no network",
  async ({ page, context, host }) => {
    await page.goto(SITE);
    await isReady(page);
    const cdp = await context.newCDPSession(page);
    expect((await cdp.send("Page.getAppManifest")).errors).toEqual([]);
    await cdp.send("Network.clearBrowserCache");
    await page.close();
    await host.stop();

    const cold = await context.newPage();
    await cold.goto(SITE);
    await calculateInEachTool(cold);
    await button(cold, "Project").click();
    await cold.getByLabel("Language").selectOption("Українська");
    await cold.reload();
    await expect(cold.getByRole("link", { name: "Датчики" })).toBeVisible();
  },
);

hosted(
  "an update is offered, not forced, and keeps the work",
  async ({ page, host }) => {
    await page.goto(`${SITE}#/sensors`);
    await isReady(page);
    const first = await release(page);
    await publishAnother(host.folder);
    await lookForUpdate(page);
    await expect(button(page, "Update")).toBeVisible();
    await page.reload();
    expect(await release(page)).toBe(first);

    await button(page, "Cheapest").click();
    await Promise.all([
      page.waitForEvent("load"),
      button(page, "Update").click(),
    ]);
    expect(await release(page)).not.toBe(first);
    await expect(button(page, "Cheapest")).toHaveAttribute(
      "aria-pressed",
      "true",
    );
    await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
  },
);

hosted(
  "a release that arrives mixed with another's files is not taken",
  async ({ page, host }) => {
    await page.goto(SITE);
    await isReady(page);
    await publishAnother(host.folder);
    await cp("dist/index.html", `${host.folder}/index.html`);
    await lookForUpdate(page);
    expect(
      await page.evaluate(
        async () => (await navigator.serviceWorker.ready).waiting,
      ),
    ).toBeNull();
    await page.reload();
    await calculateInEachTool(page);
  },
);

plain(
  "the single file works from file://, worker and storage included",
  async ({ page, context }) => {
    const [address, requests] = [
      pathToFileURL(resolve("dist/telltale.html")).href,
      [],
    ];
    context.on("request", (request) => requests.push(request.url()));
    await page.goto(address);
    await calculateInEachTool(page);
    await saved(page);
    await page.goto(`${address}#/sensors`);
    await page.reload();
    await expect(answer(page)).toContainText("These 10 sensors");
    expect(
      requests.filter(
        (url) => !url.startsWith(address) && !/^(blob|data):/.test(url),
      ),
    ).toEqual([]);
  },
);

test("the hosted page offers the single file", async ({ page }) => {
  await visit(page, "");
  await button(page, "Project").click();
  const file = await downloaded(
    page,
    page.getByRole("link", { name: "Download Telltale as one file" }),
  );
  expect(file === (await readFile("dist/telltale.html", "utf8"))).toBe(true);
});

plain(
  "the security policy stops scripts that are not ours",
  async ({ page }) => {
    await visit(page, "");
    const refused = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) =>
            resolve(event.effectiveDirective),
          );
          document.body.append(
            Object.assign(document.createElement("script"), {
              text: "document.title = 'ran'",
            }),
          );
        }),
    );
    expect([refused, await page.title()]).toEqual([
      "script-src-elem",
      "Telltale",
    ]);
  },
);

plain(
  "a failed load shows a plain page with the stored work",
  async ({ page }) => {
    await visit(page, "sensors");
    await button(page, "Cheapest").click();
    await saved(page);
    const module = (await readdir("dist")).find((name) => name.endsWith(".xz"));
    await page.route(`**/${module}`, (route) =>
      route.fulfill({ body: "cut short" }),
    );
    await page.reload();
    await expect(page.getByRole("heading")).toHaveText("Telltale has stopped");
    expect(
      await downloaded(page, button(page, "Download: Untitled project")),
    ).toContain('"goal":"cheapest"');
  },
);

plain("a panic hands over what was open, saved or not", async ({ page }) => {
  await page.addInitScript(() => (IDBObjectStore.prototype.put = undefined));
  await visit(page, "sensors");
  await button(page, "Cheapest").click();
  await expect(page.getByText("Not saved")).toBeVisible();
  // The page cannot go on without new elements.
  await page.evaluate(() => {
    Document.prototype.createElement = undefined;
    Node.prototype.cloneNode = undefined;
    location.hash = "#/units";
  });
  expect(
    await downloaded(page, button(page, "Download what was open")),
  ).toContain('"goal":"cheapest"');
  await button(page, "Start with a new project").click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(
    "Can I trust",
  );
});
