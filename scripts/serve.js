// Serves a folder on localhost as plainly as GitHub Pages does: no rewrites, and no extra header but an ETag.
// Usage: node scripts/serve.js FOLDER PORT [SUB_PATH [--list]], where --list names each file as it is sent
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const [folder = "dist", port = "8080", base = "/", lists] =
  process.argv.slice(2);

/** @type {Record<string, string>} */
const mediaTypes = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
};

const server = createServer(async (request, response) => {
  try {
    // Parsing resolves any "..", so the path cannot leave the folder.
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    if (!pathname.startsWith(base)) throw new Error("outside the site");
    const name = pathname.slice(base.length) || "index.html";
    const content = await readFile(join(folder, name));
    const etag = `"${createHash("sha256").update(content).digest("hex")}"`;
    const isKnown = request.headers["if-none-match"] === etag;
    response.writeHead(isKnown ? 304 : 200, {
      "content-type": mediaTypes[extname(name)] ?? "application/octet-stream",
      etag,
    });
    response.end(isKnown ? undefined : content);
    if (lists && !isKnown) console.log(name);
  } catch {
    response.writeHead(404).end("Not found");
  }
});

server.on("error", (error) => {
  console.error(`Cannot serve on port ${port}: ${error.message}`);
  process.exit(1);
});
server.listen(Number(port), "127.0.0.1", () => {
  console.log(`Telltale is at http://localhost:${port}${base}`);
});
