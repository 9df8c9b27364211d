// Adds a view's code to the page's module when that asks for it.
import { readFile } from "./files.js";
import { unpacked } from "./unpack.js";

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
 * @returns {(callback: number, argument: number) => Promise<void>}
 */
export function part(name, path) {
  paths.set(name, path);
  const install = async () => {
    let rest = await unpacked(await readFile(path));
    while (rest.length > 0) {
      // Each module comes after a line with its name and its size.
      const start = rest.indexOf(10) + 1;
      const [module, size] = new TextDecoder().decode(rest.subarray(0, start)).split(" ");
      const end = start + Number(size);
      // A second copy would reset the data of the first.
      if (!installed.has(module)) new WebAssembly.Instance(new WebAssembly.Module(rest.subarray(start, end)), { __wasm_split: shared });
      installed.add(module);
      rest = rest.subarray(end);
    }
  };
  return async (callback, argument) => {
    const isInstalled = await install().then(() => true, () => false);
    /** @type {WebAssembly.Table} */ (shared.__indirect_function_table).get(callback)(argument, isInstalled);
  };
}
