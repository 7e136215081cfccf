// The worker's whole script. Its first message names the page's own WebAssembly module, and each
// later one is a request. A `null` in reply means that the worker has failed.

/** @type {Promise<{ respond(request: unknown): void }> | undefined} */
let engine;

/** @param {{ glue: string, module: WebAssembly.Module }} start */
async function load({ glue, module }) {
  const bindings = await import(glue);
  await bindings.default({ module_or_path: module });
  return bindings;
}

self.addEventListener("message", async ({ data }) => {
  try {
    if (engine === undefined) await (engine = load(data));
    else (await engine).respond(data);
  } catch (error) {
    self.postMessage(null);
    throw error;
  }
});
