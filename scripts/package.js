// Turns Trunk's output into a release: the page with its scripts and security policy, the service
// worker with its list of files, and the single-file edition. Trunk runs it after each build.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
const built = (/** @type {string} */ name) => readFileSync(join(folder, name));
const digest = (/** @type {string | Buffer} */ content) =>
  `sha256-${createHash("sha256").update(content).digest("base64")}`;

/** @param {string} ending */
function builtName(ending) {
  const name = readdirSync(folder).find((name) => name.endsWith(ending));
  if (!name) throw new Error(`Trunk made no ${ending} file`);
  return name;
}

/** The few messages that are needed before the module runs. Each is one plain line. */
function startWords() {
  const ofLanguage = (/** @type {string} */ code) => {
    const lines = readFileSync(`locales/${code}/start.ftl`, "utf8").matchAll(
      /^([a-z-]+) = (.*)$/gm,
    );
    return [
      code,
      Object.fromEntries([...lines].map(([, id, text]) => [id, text])),
    ];
  };
  return Object.fromEntries(readdirSync("locales").map(ofLanguage));
}

/** Neither script has a string that spans lines. */
const compact = (/** @type {string} */ script) =>
  script.replace(/^\s*(\/\*\*[^]*?\*\/ *\n|\/\/.*\n)?/gm, "");

const [glueName, wasmName] = [builtName(".js"), builtName(".wasm")];
const template = built("index.html").toString();
const scripts = [
  compact(built(glueName).toString()),
  readFileSync(
    "node_modules/xz-decompress/dist/package/xz-decompress.min.js",
    "utf8",
  ),
  compact(readFileSync("web/start.js", "utf8")),
];

// Static hosts offer only gzip, and xz is a quarter smaller.
const packedName = `${wasmName}.xz`;
execFileSync("xz", ["-6", "--check=crc32", join(folder, wasmName)]);
rmSync(join(folder, glueName));

const serviceWorker = readFileSync("web/service-worker.js", "utf8");
const others = readdirSync(folder);
const id = createHash("sha256")
  .update(
    [
      ...others.map((name) => digest(built(name))),
      ...scripts,
      serviceWorker,
      readFileSync("scripts/package.js"),
      JSON.stringify(startWords()),
    ].join(),
  )
  .digest("hex")
  .slice(0, 8);

/**
 * @param {{ wasm: string } | { packed: string }} source where the module is
 * @param {string} html
 */
function page(source, html) {
  const own = "wasm" in source ? "'self'" : "";
  const digests = (/** @type {string[]} */ texts) =>
    texts.map((text) => `'${digest(text)}'`).join(" ");
  const styles = [...html.matchAll(/<style[^>]*>([^]*?)<\/style>/g)].map(
    ([, style]) => style,
  );
  const policy = [
    "default-src 'none'",
    `script-src 'wasm-unsafe-eval' ${digests(scripts)}`,
    `style-src ${digests(styles)}`,
    // Grids and charts place their parts with style attributes.
    "style-src-attr 'unsafe-inline'",
    `worker-src blob: ${own}`,
    `img-src data: ${own}`,
    ...(own ? ["connect-src 'self'", "manifest-src 'self'"] : []),
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const data = JSON.stringify({ ...source, words: startWords() }).replaceAll(
    "<",
    "\\u003c",
  );
  // The page empties the body, and later reads wasm-bindgen's script to make its worker.
  const inHead = `<script id="build" type="application/json">${data}</script><script id="glue">${scripts[0]}</script><script>${scripts[1]}</script>`;
  return html
    .replace("<html", `<html data-release="${id}"`)
    .replace(
      /<meta charset[^>]*>/,
      (charset) =>
        `${charset}<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`,
    )
    .replace("</head>", () => `${inHead}</head>`)
    .replace("</body>", () => `<script>${scripts[2]}</script></body>`);
}

writeFileSync(join(folder, "index.html"), page({ wasm: packedName }, template));
const files = Object.fromEntries(
  others.map((name) => [name, digest(built(name))]),
);
writeFileSync(
  join(folder, "service-worker.js"),
  `const RELEASE = ${JSON.stringify({ id, files })};\n${serviceWorker}`,
);
const alone = template.replace(
  /<link[^>]*rel="(manifest|apple-touch-icon)"[^>]*>/g,
  "",
);
writeFileSync(
  join(folder, "telltale.html"),
  page({ packed: built(packedName).toString("base64") }, alone),
);
