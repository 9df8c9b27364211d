// wasm-bindgen ends the name of each import with a hash, which gzip cannot shorten. A number tells
// namesakes apart as well, and one of the same length leaves the module's layout as it is.
import { readFileSync, writeFileSync } from "node:fs";

const HASHED = /(__wbg_\w+?_)([0-9a-f]{16})/g;

/** @param {string[]} paths A module and its script. */
export function numberImports(paths) {
  /** @type {Map<string, string[]>} */
  const namesakes = new Map();
  const numbered = (/** @type {string} */ _, /** @type {string} */ name, /** @type {string} */ hash) => {
    const hashes = namesakes.get(name) ?? [];
    if (!hashes.includes(hash)) hashes.push(hash);
    namesakes.set(name, hashes);
    return name + String(hashes.indexOf(hash)).padStart(hash.length, "0");
  };
  for (const path of paths) writeFileSync(path, readFileSync(path, "latin1").replace(HASHED, numbered), "latin1");
}
