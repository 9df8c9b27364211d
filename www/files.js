// Fetches the site's files, from beside this one.

/** @typedef {Promise<Uint8Array<ArrayBuffer>>} Contents */

/** @type {Map<string, Contents>} */
const files = new Map();

/** @type {(name: string) => Contents} */
let obtain = async (name) => {
  const url = new URL(name, import.meta.url);
  if (url.protocol === "file:" && typeof document === "undefined") {
    // The name is in a variable so that bundlers leave it alone.
    const module = "node:fs/promises";
    return (await import(module)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} could not be loaded (HTTP ${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
};

/** @param {typeof obtain} source Where the files come from instead. */
export function takeFilesFrom(source) {
  obtain = source;
}

/**
 * One of the site's files. It is downloaded once, unless that fails.
 * @param {string} name
 */
export function readFile(name) {
  const file = files.get(name) ?? obtain(name);
  files.set(name, file);
  file.catch(() => files.delete(name));
  return file;
}
