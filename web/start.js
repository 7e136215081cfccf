// Starts the page, registers its service worker, and shows a plain page if the module fails.
// It must work when WebAssembly does not, so it reads the stored projects itself.

/** @typedef {{ wasm?: string, packed?: string, words: Record<string, Record<string, string>> }} Build */
/** @type {Build} */
const build = JSON.parse(document.getElementById("build")?.textContent ?? "");
const root = document.documentElement;

/**
 * @template T
 * @param {() => T} use
 * @returns {T | undefined} nothing where the browser forbids storage
 */
function ifAllowed(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const language =
  [
    ifAllowed(() => localStorage.getItem("telltale.language")),
    ...navigator.languages,
  ]
    .map((tag) => tag?.split("-")[0].toLowerCase() ?? "")
    .find((code) => Object.hasOwn(build.words, code)) ?? "en";
const words = build.words[language];

/**
 * @param {string} tag
 * @param {string} text
 * @param {() => void} [onPress]
 */
function element(tag, text, onPress) {
  const made = document.createElementNS("http://www.w3.org/1999/xhtml", tag);
  made.textContent = text;
  if (onPress) {
    made.className = "button";
    made.addEventListener("click", onPress);
  }
  return made;
}

/** @returns {Promise<string[]>} */
function storedProjects() {
  const unsaved = Object.entries(ifAllowed(() => localStorage) ?? {})
    .filter(([key]) => key.startsWith("telltale.unsaved"))
    .map(([, left]) => left.slice(left.indexOf("{")));
  const stored = new Promise((resolve, reject) => {
    const opening = indexedDB.open("telltale");
    // An empty database made here would stand in the way of the real one.
    opening.onupgradeneeded = () => opening.transaction?.abort();
    opening.onerror = reject;
    opening.onsuccess = () => {
      const all = ifAllowed(() =>
        opening.result.transaction("projects").objectStore("projects").getAll(),
      );
      if (all)
        [all.onsuccess, all.onerror] = [() => resolve(all.result), reject];
      else resolve([]);
      opening.result.close();
    };
  });
  return stored.catch(() => []).then((texts) => [...texts, ...unsaved]);
}

/**
 * @param {string} text
 * @param {string} [label]
 */
function downloadButton(text, label) {
  const name =
    ifAllowed(() => JSON.parse(text).name) || words["crash-untitled"];
  return element(
    "button",
    label ?? `${words["crash-download"]}: ${name}`,
    () => {
      const link = element("a", "");
      link.setAttribute(
        "href",
        URL.createObjectURL(new Blob([text], { type: "application/json" })),
      );
      link.setAttribute("download", `${name}.telltale.json`);
      link.click();
    },
  );
}

/** This release may be what fails, so a waiting one is taken. */
function restart() {
  if (root.dataset.offline === "update")
    document.dispatchEvent(new Event("telltale:update"));
  else location.reload();
}

/** The project itself may be what fails, so there is a way past it. */
function startAfresh() {
  ifAllowed(() =>
    sessionStorage.setItem("telltale.open", Date.now().toString(36)),
  );
  location.hash = "#/";
  restart();
}

let hasCrashed = false;

/**
 * @param {unknown} reason
 * @param {string} [openProject] as it was at that moment, saved or not
 */
async function crash(reason, openProject) {
  if (hasCrashed) return;
  hasCrashed = true;
  const [page, downloads, ways] = ["main", "div", "div"].map((tag) =>
    element(tag, ""),
  );
  page.className = "crash";
  downloads.className = ways.className = "actions";
  if (openProject)
    downloads.append(downloadButton(openProject, words["crash-download-open"]));
  ways.append(
    element("button", words["crash-reload"], restart),
    element("button", words["crash-afresh"], startAfresh),
  );
  page.append(
    element("h1", words["crash-title"]),
    element("p", words["crash-text"]),
    downloads,
    ways,
    element("pre", String(reason)),
  );
  document.body.replaceChildren(page);
  downloads.append(
    ...(await storedProjects()).map((text) => downloadButton(text)),
  );
}

/** @param {"installed" | "ready" | "update" | "file"} state */
function tell(state) {
  root.dataset.offline = state;
  document.dispatchEvent(new Event("telltale:offline"));
}

async function keepOffline() {
  const workers = navigator.serviceWorker;
  const registration = await workers.register("service-worker.js");
  let hasRelease = Boolean(registration.active);
  let isUpdating = false;
  const follow = () => {
    const arriving = registration.installing;
    arriving?.addEventListener("statechange", () => {
      if (hasRelease && arriving.state === "installed") tell("update");
      if (!hasRelease && arriving.state === "activated") tell("installed");
      hasRelease ||= arriving.state === "activated";
    });
  };
  if (hasRelease) tell(registration.waiting ? "update" : "ready");
  follow();
  registration.addEventListener("updatefound", follow);
  // Other tabs have all that they need in memory, and go on with their release until they are asked too.
  workers.addEventListener(
    "controllerchange",
    () => isUpdating && location.reload(),
  );
  document.addEventListener("telltale:update", () => {
    isUpdating = true;
    if (registration.waiting) registration.waiting.postMessage("update");
    else location.reload();
  });
  // An installed app may stay open for weeks.
  document.addEventListener(
    "visibilitychange",
    () => document.hidden || registration.update().catch(() => {}),
  );
}

/** The module's bytes under xz, from beside the page or from inside it. */
async function packedModule() {
  if (build.packed) {
    const text = atob(build.packed);
    return new Blob([
      new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)),
    ]).stream();
  }
  const response = await fetch(build.wasm ?? "");
  if (!response.ok || !response.body)
    throw new Error(`${response.url}: ${response.status}`);
  return response.body;
}

async function start() {
  root.lang = language;
  document.querySelector(".loading")?.replaceChildren(words.loading);
  if (build.packed) tell("file");
  const { XzReadableStream } = Reflect.get(self, "xz-decompress");
  await wasm_bindgen({
    module_or_path: await new Response(
      new XzReadableStream(await packedModule()),
    ).arrayBuffer(),
  });
}

document.addEventListener("telltale:crash", (event) => {
  const [reason, openProject] = /** @type {CustomEvent<string[]>} */ (event)
    .detail;
  crash(reason, openProject);
});
// Running out of memory or stack stops the module without a panic.
const onFault = (/** @type {unknown} */ error) => {
  if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError)
    crash(error);
};
addEventListener("error", (event) => onFault(event.error));
addEventListener("unhandledrejection", (event) => onFault(event.reason));

// After the module has arrived, so that the service worker finds it in the browser's cache.
// A release that fails to start must still be able to give way to the next.
start()
  .catch(crash)
  .then(() => (build.wasm ? keepOffline() : undefined))
  // Without a service worker the page works for as long as there is a network.
  .catch(() => {});
