/** From wasm-bindgen's script, which comes before ours in the page and in the worker. */
declare const wasm_bindgen: {
  (start: { module_or_path: unknown }): Promise<unknown>;
  respond(request: unknown): void;
};

/** Put before the service worker by `scripts/package.js`: each file with its digest. */
declare const RELEASE: { id: string; files: Record<string, string> };
