// Measures compressors, or runs GPT-2, away from the page. The build joins it with its imports, as a classic script.
import instantiate, { WeightsReader, explanation, forecasts, measure, supplyPrimer } from "./wasm/codecs.js";
import { load } from "./weights.js";

/**
 * A piece of the text with its place and the whole length, and what to measure.
 * @typedef {[Uint8Array, number, number, string, number, boolean]} Task
 */

/** @type {(bytes: Uint8Array) => void} */
let supplyModule;
const started = new Promise((resolve) => (supplyModule = resolve)).then((bytes) => instantiate({ module_or_path: bytes }));

let text = new Uint8Array();

/** What a message may ask for, by its first item. */
export const CALLS = {
  forecasts,
  explanation,
  supplyPrimer,
  /** Gives false for want of memory, and the cause if the file is wrong. */
  weights: (/** @type {Blob} */ file) =>
    load(file, WeightsReader).catch((error) => !(error instanceof RangeError || error instanceof WebAssembly.RuntimeError) && error.message),
  trial(/** @type {Task} */ ...[piece, start, length, ...task]) {
    if (start === 0) text = new Uint8Array(length);
    text.set(piece, start);
    const wantsMore = start + piece.length < length;
    return wantsMore || measure(text, ...task);
  },
};

/** @param {MessageEvent<[keyof typeof CALLS, ...unknown[]] | Uint8Array>} event The module, and after that a call. */
async function answer({ data }) {
  if (!Array.isArray(data)) return supplyModule(data);
  const [name, ...values] = data;
  // The page takes an empty answer for a failure, and says so.
  postMessage(await started.then(() => Reflect.apply(CALLS[name], null, values)).catch(() => null));
}

// Some hosts load every script that they find into their page.
if (typeof document === "undefined") onmessage = answer;
