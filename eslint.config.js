import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { ignores: ["web/**"], languageOptions: { globals: globals.node } },
  {
    files: ["web/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: {
        ...globals.browser,
        wasm_bindgen: "readonly",
        RELEASE: "readonly",
      },
    },
  },
  {
    files: ["tests/browser/**", "scripts/smoke-firefox.js", "benches/page/**"],
    languageOptions: { globals: globals.browser },
  },
];
