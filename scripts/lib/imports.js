// wasm-bindgen ends each import's name with a hash. Those cannot be compressed, and make 9 KB of the first download.
import { readFileSync, writeFileSync } from "node:fs";

/**
 * Numbers the imports of one name instead. The lengths stay the same, so nothing in the module moves.
 * @param {string} script
 * @param {string} module
 */
export function numberImports(script, module) {
  const IMPORT = /(__wbg_\w+?_)[\da-f]{16}/g;
  const names = [...new Set(readFileSync(script, "latin1").match(IMPORT))];
  /** @type {(name: string, stem: string) => string} */
  const numbered = (name, stem) => stem + String(names.filter((it) => it.slice(0, -16) === stem).indexOf(name)).padStart(16, "0");
  for (const path of [script, module]) writeFileSync(path, readFileSync(path, "latin1").replace(IMPORT, numbered), "latin1");
}
