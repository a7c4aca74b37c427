import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      complexity: ["error", 12],
      eqeqeq: "error",
      "max-lines": ["error", 350],
      "no-redeclare": ["error", { builtinGlobals: false }],
    },
  },
  // A report's scripts are joined into one, so each names in a comment what it takes from the others.
  { files: ["**/report/*.js"], languageOptions: { sourceType: "script" } },
];
