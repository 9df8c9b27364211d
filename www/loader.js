// Starts the page's WebAssembly module, and gives it the site's files and workers.
import { addressOf, failures, readFile, reportFailure } from "./files.js";
import { expectView, shareWithParts } from "./parts.js";
import { unpacked } from "./unpack.js";
import instantiate, * as wasm from "./wasm/surprisal.js";
import * as weights from "./weights.js";

export { failures, takeFilesFrom } from "./files.js";

/** @type {Record<string, () => Promise<unknown>>} */
const SCRIPTS = { editor: () => import("./editor.js"), still: () => import("./still.js"), weights: async () => weights };

/** @type {Promise<typeof wasm> | undefined} */
let started;

/** @param {BlobPart} script */
export const scriptAddress = (script) => URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

/**
 * The address of a page or a worker of the site's, if it has that.
 * @param {string} name
 */
function beside(name) {
  const address = addressOf(name);
  // A bundler leaves the course behind.
  if (name === "learn/") return addressOf("surprisal.css").pathname === new URL("../surprisal.css", address).pathname ? address.href : undefined;
  // A worker's script must come from the page's own origin, so any other page goes through a blob.
  return name.endsWith(".js") && address.origin !== self.origin ? scriptAddress(`importScripts(${JSON.stringify(address)})`) : address.href;
}

/**
 * @param {string} address
 * @param {Uint8Array} codecs
 */
function startWorker(address, codecs) {
  const worker = new Worker(address);
  worker.addEventListener("error", () => reportFailure(new Error("a worker's script could not be run")).catch(() => {}));
  worker.postMessage(codecs);
  return worker;
}

/** For print.css. A stylesheet inside an element cannot do this itself. */
function registerPaperWidth() {
  try {
    CSS.registerProperty({ name: "--surprisal-paper", syntax: "<length>", inherits: false, initialValue: "0px" });
  } catch {
    // Another copy of the script has done it, or this is an older Firefox, which has no need.
  }
}

/**
 * Compiles from bytes, which works whatever type the server gives the file.
 * @param {string} link What is about to be shown.
 */
export function start(link, address = beside) {
  expectView(link);
  started ??= readFile("wasm/core.bin").then(unpacked).then(async (bytes) => {
    shareWithParts(await instantiate({ module_or_path: bytes }));
    registerPaperWidth();
    wasm.readAssetsWith(readFile);
    wasm.findPagesAt(address("learn/"), address("licences.html"));
    failures.addEventListener("error", (event) => wasm.noteFailure(/** @type {ErrorEvent} */ (event).message));
    wasm.startWorkersWith((/** @type {string} */ name, /** @type {Uint8Array} */ codecs) => startWorker(address(name) ?? "", codecs));
    wasm.importScriptsWith((/** @type {string} */ name) => SCRIPTS[name]().catch(reportFailure));
    return wasm;
  });
  started.catch(() => (started = undefined));
  return started;
}
