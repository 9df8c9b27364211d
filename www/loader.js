// Fetches the WebAssembly module and the site's other files, from beside this one.
import instantiate, * as wasm from "./wasm/surprisal.js";

/** @type {Map<string, Promise<Uint8Array<ArrayBuffer>>>} */
const files = new Map();

/** @type {Promise<typeof wasm> | undefined} */
let started;

/** @param {URL} url */
async function download(url) {
  if (url.protocol === "file:" && typeof document === "undefined") {
    // The name is in a variable so that bundlers leave it alone.
    const name = "node:fs/promises";
    return (await import(name)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} could not be loaded (HTTP ${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * One of the site's files. It is downloaded once, unless that fails.
 * @param {string} name
 */
export function readFile(name) {
  const file = files.get(name) ?? download(new URL(name, import.meta.url));
  files.set(name, file);
  file.catch(() => files.delete(name));
  return file;
}

/** A worker's script must come from the page's own origin, so any other page goes through a blob. */
function startWorker() {
  const script = new URL("worker.js", import.meta.url);
  const relay = new Blob([`importScripts(${JSON.stringify(script)})`], { type: "text/javascript" });
  const name = new URL("wasm/surprisal.js", import.meta.url).href;
  return new Worker(script.origin === self.origin ? script : URL.createObjectURL(relay), { name });
}

/** Compiles from bytes, which works whatever type the server gives the file. */
export function start() {
  started ??= readFile("wasm/surprisal_bg.wasm").then(async (bytes) => {
    await instantiate({ module_or_path: bytes });
    wasm.readAssetsWith(readFile);
    wasm.startWorkersWith(startWorker);
    return wasm;
  });
  started.catch(() => (started = undefined));
  return started;
}
