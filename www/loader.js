// Starts the page's WebAssembly module, and gives it the site's files and workers.
import { addressOf, readFile } from "./files.js";
import { expectView, shareWithParts } from "./parts.js";
import { unpacked } from "./unpack.js";
import instantiate, * as wasm from "./wasm/surprisal.js";

/** @type {Promise<typeof wasm> | undefined} */
let started;

/** @param {BlobPart} script */
export const scriptAddress = (script) => URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

/**
 * A worker's script must come from the page's own origin, so any other page goes through a blob.
 * @param {string} name
 */
function workerBeside(name) {
  const script = addressOf(name);
  return script.origin === self.origin ? script.href : scriptAddress(`importScripts(${JSON.stringify(script)})`);
}

/**
 * @param {string} address
 * @param {Uint8Array} codecs
 */
function startWorker(address, codecs) {
  const worker = new Worker(address);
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
export function start(link, workerAddress = workerBeside) {
  expectView(link);
  started ??= readFile("wasm/core.bin").then(unpacked).then(async (bytes) => {
    shareWithParts(await instantiate({ module_or_path: bytes }));
    registerPaperWidth();
    wasm.readAssetsWith(readFile);
    // A bundler and the one-page file leave the course behind.
    const course = addressOf("learn/");
    if (course.protocol.startsWith("http") && addressOf("surprisal.css").href === new URL("../surprisal.css", course).href) wasm.findCourseAt(course.href);
    wasm.startWorkersWith((/** @type {string} */ name, /** @type {Uint8Array} */ codecs) => startWorker(workerAddress(name), codecs));
    wasm.importScriptsWith((/** @type {string} */ name) => (name === "editor" ? import("./editor.js") : import("./weights.js")));
    return wasm;
  });
  started.catch(() => (started = undefined));
  return started;
}
