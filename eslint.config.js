import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/target", "ui/dist", "ui/src/generated", "src-tauri/gen"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    // The real-window tests send some of their functions to the page.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ["ui/**/*.ts", "ui/**/*.svelte"],
    extends: [ts.configs.strict, svelte.configs.recommended],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-restricted-imports": ["error", { patterns: [{ group: ["@tauri-apps/*"], message: "Use lib/backend.ts." }] }],
    },
  },
  { files: ["ui/src/lib/backend.ts"], rules: { "no-restricted-imports": "off" } },
);
