// Packs the code that wasm-split has cut out of the page's module. Code that some parts share comes
// as dozens of tiny modules, so each part gets one file with all that it needs.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packed } from "./xz.js";

/** How wasm-split's own loader names a part, and the shared modules that it needs. */
const PART = /export const __wasm_split_load_(\w+) = .*?\[([^\]]*)\]\)\);/gs;

/**
 * A module is a header and then sections: a kind, a length in base 128, and the contents. Kind 0 is for debuggers.
 * @param {Buffer} module
 */
function withoutNames(module) {
  const kept = [module.subarray(0, 8)];
  for (let start = 8, end; start < module.length; start = end) {
    const digits = module.subarray(start + 1, start + 2 + module.subarray(start + 1).findIndex((byte) => byte < 128));
    end = start + 1 + digits.length + digits.reduceRight((length, byte) => length * 128 + (byte % 128), 0);
    if (module[start] !== 0) kept.push(module.subarray(start, end));
  }
  return Buffer.concat(kept);
}

/**
 * Gives the script by which the page's module asks for the parts.
 * @param {string} built What wasm-split and wasm-bindgen wrote.
 * @param {string} site
 * @param {string} folder Where in it the parts go.
 * @param {boolean} isQuick
 */
export function writeParts(built, site, folder, isQuick) {
  const from = join(built, "split");
  writeFileSync(join(site, "wasm/core.bin"), packed(readFileSync(join(built, "wasm/surprisal_bg.wasm")), isQuick));
  const parts = [...readFileSync(join(from, "__wasm_split.js"), "utf8").matchAll(PART)].map(([, name, shared]) => {
    const names = [...(shared.match(/chunk_\d+/g) ?? []), `split_${name}`];
    // Each goes after its name and its size.
    const modules = names.flatMap((module) => {
      const bytes = withoutNames(readFileSync(join(from, `${module}.wasm`)));
      return [Buffer.from(`${module} ${bytes.length}\n`), bytes];
    });
    writeFileSync(join(site, folder, `${name}.bin`), packed(Buffer.concat(modules), isQuick));
    return `export const __wasm_split_load_${name} = part("${name}", "${folder}${name}.bin");\n`;
  });
  if (parts.length === 0) throw new Error("wasm-split's loader is not written as expected");
  return `import { part } from "../parts.js";\n${parts.join("")}`;
}
