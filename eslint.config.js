import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["www/**"], languageOptions: { globals: globals.browser } },
  { files: ["bin/**", "scripts/**"], languageOptions: { globals: globals.node } },
  // The interpreter calls these by name.
  { files: ["src/**"], languageOptions: { sourceType: "script" }, rules: { "no-unused-vars": ["error", { vars: "local", args: "none" }] } },
  // These run in Node, and send functions to a browser or stand in for one.
  { files: ["tests/**", "benches/**", "scripts/lib/{opening,stage}.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
