// Fetches the site's files, from beside this one, and checks them against the build's hashes.
import { hashes } from "./hashes.js";

/** @typedef {Promise<Uint8Array<ArrayBuffer>>} Contents */

/** @type {Map<string, Contents>} */
const files = new Map();

/** @type {Set<string>} */
const failed = new Set();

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
  const headers = { Accept: name.endsWith(".css") ? "text/css" : "*/*" };
  // The wrong bytes may be in the browser's cache too.
  const cache = failed.has(name) ? "reload" : "default";
  const checked = await fetch(url, { headers, cache, integrity: hashes[name] }).catch(() => undefined);
  // The browser does not tell a page why it refused a file.
  const response = checked ?? (await fetch(url, { method: "HEAD" }).catch(() => undefined));
  if (!checked?.ok) {
    const cause = response?.ok ? "it is not as it was built" : response ? `HTTP ${response.status}` : "no answer";
    throw new Error(`${url.pathname} could not be loaded (${cause})`);
  }
  return new Uint8Array(await checked.arrayBuffer());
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
  file.catch(() => files.delete(name) && failed.add(name));
  return file;
}
