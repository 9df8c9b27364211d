// Measures compressors away from the page. The build joins it with its import, as a classic script.
import instantiate, { measure, supplyPrimer } from "./wasm/codecs.js";

/**
 * A piece of the text with its place and the whole length, the primer the first time, and what to measure.
 * @typedef {[Uint8Array, number, number, string | undefined, string, number, boolean]} Task
 */

/** @type {(bytes: Uint8Array | null) => void} */
let supplyModule;
const started = new Promise((resolve) => (supplyModule = resolve)).then((bytes) => instantiate({ module_or_path: bytes }));

let text = new Uint8Array();

/** @param {MessageEvent<Task | Uint8Array | null>} event A task, or the module, which may come after the first. */
onmessage = async ({ data }) => {
  if (!Array.isArray(data)) return supplyModule(data);
  const [piece, start, length, english, ...task] = data;
  if (start === 0) text = new Uint8Array(length);
  text.set(piece, start);
  const answer = () => {
    if (english) supplyPrimer(english);
    const wantsMore = start + piece.length < length;
    return wantsMore || measure(text, ...task);
  };
  // The page takes an empty answer for a failure, and says so.
  postMessage(await started.then(answer).catch(() => null));
};
