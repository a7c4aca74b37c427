// The page's scripts are joined into one, so each names in a comment what it takes from the others.
import js from "@eslint/js";

const browser = [
  "document",
  "getComputedStyle",
  "addEventListener",
  "requestAnimationFrame",
  "cancelAnimationFrame",
  "performance",
  "Option",
];

export default [
  js.configs.recommended,
  {
    languageOptions: {
      sourceType: "script",
      globals: Object.fromEntries(browser.map((name) => [name, "readonly"])),
    },
    rules: { complexity: ["error", 12], eqeqeq: "error", "max-lines": ["error", 350] },
  },
];
