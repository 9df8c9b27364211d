// Fetches the site's files, from beside this one.

/** @typedef {Promise<Uint8Array<ArrayBuffer>>} Contents */

/** @type {Map<string, Contents>} */
const files = new Map();

/** @type {Record<string, URL>} */
let moved = {};

/** @param {typeof moved} addresses Where a bundler may have put the files, by name. */
export function locateFiles(addresses) {
  moved = addresses;
}

/** @param {string} name */
export function addressOf(name) {
  const url = moved[name] ?? new URL(name, import.meta.url);
  // Before version 8, Vite's development server copies a package's scripts to this folder, and leaves its files behind.
  return new URL(url.href.replace("/node_modules/.vite/deps/", "/node_modules/surprisal/dist/"));
}

/** @type {(name: string) => Contents} */
let obtain = async (name) => {
  const url = addressOf(name);
  if (url.protocol === "file:" && typeof document === "undefined") {
    // The name is in a variable so that bundlers leave it alone.
    const module = "node:fs/promises";
    return (await import(/* @vite-ignore */ module)).readFile(url);
  }
  // Unless it is asked for by type, Vite gives a stylesheet as a script.
  const response = await fetch(url, name.endsWith(".css") ? { headers: { Accept: "text/css" } } : {});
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
