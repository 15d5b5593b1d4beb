// ESLint checks every JavaScript file but those named in OLDER. `python dev.py lint` runs it.

import { createRequire } from "node:module";

// .ci/tools installs the packages there, where an import would not look.
const require = createRequire(new URL("build/tools/", import.meta.url));
const js = require("@eslint/js");
const globals = require("globals");

// The page's files as of commit 33f0b9f. A new file is never added here.
const OLDER = [
  "api.js",
  "app.js",
  "attachments.js",
  "classify.js",
  "conditions.js",
  "data.js",
  "delivery.js",
  "dom.js",
  "editor.js",
  "files.js",
  "form.js",
  "home.js",
  "layout.js",
  "links.js",
  "lists.js",
  "office.js",
  "places.js",
  "problems.js",
  "report.js",
  "result.js",
  "rules.js",
  "search.js",
  "single.js",
  "statements.js",
  "store.js",
  "tasks.js",
];

export default [
  { ignores: [".venv*/", "build/", "dist/", "out/"] },
  { ignores: OLDER.map((name) => `src/capitolato/web/static/${name}`) },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["src/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["*.mjs"], languageOptions: { globals: globals.nodeBuiltin } },
];
