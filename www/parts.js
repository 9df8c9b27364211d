// Adds a view's code to the page's module when that asks for it.
import { readFile } from "./files.js";

/** @type {Map<string, string>} */
const paths = new Map();

/** @type {Set<string>} */
const installed = new Set();

/** @type {WebAssembly.ModuleImports} */
let shared;

/** @param {object} exports The page's module's, whose memory and table the parts use. */
export function shareWithParts(exports) {
  shared = { ...exports };
}

/**
 * Starts the download of the view that a link names, so that it comes along with the page's module.
 * @param {string} link
 */
export function expectView(link) {
  const path = paths.get(new URLSearchParams(link.replace(/^#/, "")).get("view") ?? "");
  if (path) readFile(path);
}

/**
 * Declares a part, and gives the function by which the page's module asks for it.
 * @param {string} name
 * @param {string} path
 * @param {Record<string, number>} sizes Of the modules in its file, in order.
 * @returns {(callback: number, argument: number) => Promise<void>}
 */
export function part(name, path, sizes) {
  paths.set(name, path);
  const install = async () => {
    let rest = await readFile(path);
    for (const [module, size] of Object.entries(sizes)) {
      // A second copy would reset the data of the first.
      if (!installed.has(module)) new WebAssembly.Instance(new WebAssembly.Module(rest.subarray(0, size)), { __wasm_split: shared });
      installed.add(module);
      rest = rest.subarray(size);
    }
  };
  return async (callback, argument) => {
    const isInstalled = await install().then(() => true, () => false);
    /** @type {WebAssembly.Table} */ (shared.__indirect_function_table).get(callback)(argument, isInstalled);
  };
}
