// The calculating worker, after wasm-bindgen's script. Its first message is the page's own WebAssembly
// module, and each later one is a request. A `null` in reply means that the worker has failed.

/** @type {Promise<unknown> | undefined} */
let started;

self.onmessage = async ({ data }) => {
  try {
    if (started === undefined)
      await (started = wasm_bindgen({ module_or_path: data }));
    else await started.then(() => wasm_bindgen.respond(data));
  } catch (error) {
    self.postMessage(null);
    throw error;
  }
};
