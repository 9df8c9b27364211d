// Fetches the site's files, from beside this one, and checks them against the build's hashes.
import { addresses, build, hashes } from "./manifest.js";

/** @typedef {Promise<Uint8Array<ArrayBuffer>>} Contents */

/** @type {Map<string, Contents>} */
const files = new Map();

/** Gets an `error` event whenever something of the site's cannot be had. */
export const failures = new EventTarget();

/** @param {Error} error */
export function reportFailure(error) {
  failures.dispatchEvent(Object.assign(new Event("error"), { message: error.message }));
  return Promise.reject(error);
}

/** @param {string} name */
export function addressOf(name) {
  if (import.meta.url.startsWith("data:")) throw new Error(`${name} cannot be found, since surprisal.js has been copied into this page. Load it by its address`);
  const url = addresses[name]?.() ?? new URL(name, import.meta.url);
  // It has no hash, by which an old copy in the browser's cache would be found out.
  if (name === "surprisal.css" && url.protocol.startsWith("http")) url.search ||= build;
  // Before version 8, Vite's development server copies a package's scripts to this folder, and leaves its files behind.
  return new URL(url.href.replace("/node_modules/.vite/deps/", "/node_modules/surprisal/dist/"));
}

/** @type {(name: string) => Contents} */
let obtain = async (name) => {
  const url = addressOf(name);
  if (url.protocol === "file:" && typeof document === "undefined") return (await importFromNode("fs/promises")).readFile(url);
  // Unless it is asked for by type, Vite gives a stylesheet as a script.
  const headers = { Accept: name.endsWith(".css") ? "text/css" : "*/*" };
  const attempt = (/** @type {RequestCache} */ cache) => fetch(url, { headers, cache, integrity: hashes[name] }).then((it) => (it.ok ? it : undefined), () => undefined);
  // The browser's cache may have another build's bytes, or wrong ones.
  const checked = (await attempt("default")) ?? (hashes[name] && (await attempt("reload")));
  if (checked) return new Uint8Array(await checked.arrayBuffer());
  // The browser does not tell a page why it refused a file.
  const response = await fetch(url, { method: "HEAD", cache: "no-store" }).catch(() => undefined);
  const cause = response?.ok ? "it is not as it was built" : response ? `HTTP ${response.status}` : "no answer";
  throw new Error(`${url.pathname} could not be loaded (${cause})`);
};

/**
 * The name is put together here so that bundlers leave it alone.
 * @param {string} name
 */
export const importFromNode = (name) => import(["node", name].join(":"));

/** @param {typeof obtain} source Where the files come from instead. */
export function takeFilesFrom(source) {
  obtain = source;
}

/**
 * One of the site's files. It is downloaded once, unless that fails.
 * @param {string} name
 */
export function readFile(name) {
  const file = files.get(name) ?? obtain(name).catch(reportFailure);
  files.set(name, file);
  file.catch(() => files.delete(name));
  return file;
}
