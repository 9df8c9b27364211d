// GPT-2's weights: from the site, to the browser's cache, and into the codecs' module.
import { addressOf, importFromNode, readFile } from "./files.js";

const CACHE = "surprisal-weights";

/** @param {string} name */
const addressOfWeights = (name) => addressOf(`model/${name}`);

/** A sandboxed frame and a page that is not secure have none. */
const openCache = () => Promise.resolve().then(() => caches.open(CACHE)).catch(() => undefined);

/** A network that fails says nothing about the site. Some servers answer any address with their front page. */
export const isOnSite = () =>
  readFile("model/NOTICE").then((bytes) => new TextDecoder().decode(bytes).includes("distilgpt2"), (error) => error instanceof TypeError);

/** @type {(name: string, address?: URL) => Promise<Blob | undefined>} */
export const kept = (name, address = addressOfWeights(name)) =>
  openCache().then(async (cache) => (await cache?.match(address))?.blob()).catch(() => undefined);

/**
 * False if there is no room.
 * @type {(name: string, file: Blob, address?: URL) => Promise<boolean>}
 */
export const keep = (name, file, address = addressOfWeights(name)) =>
  openCache().then((cache) => cache?.put(address, new Response(file))).then(() => true, () => false);

/** @type {(name: string, address?: URL) => Promise<unknown>} */
export const forget = (name, address = addressOfWeights(name)) => openCache().then((cache) => cache?.delete(address)).catch(() => {});

/**
 * @param {string} name
 * @param {(bytes: number) => void} [onProgress]
 * @param {AbortSignal} [signal]
 */
export async function download(name, onProgress, signal, address = addressOfWeights(name)) {
  // One copy is enough, and a damaged one must not come back.
  const response = await fetch(address, { signal, cache: (await openCache()) ? "no-store" : "no-cache" });
  if (!response.ok) throw new Error(`the server answered HTTP ${response.status}`);
  let size = 0;
  const counter = new TransformStream({
    transform(piece, controller) {
      onProgress?.((size += piece.length));
      controller.enqueue(piece);
    },
  });
  return new Response(response.body?.pipeThrough(counter)).blob();
}

/**
 * Gives the seconds that a pass through the network takes.
 * @param {Blob} file
 * @param {typeof import("./wasm/codecs.js").WeightsReader} Reader
 */
export async function load(file, Reader) {
  const [reader, pieces] = [new Reader(file.size), file.stream().getReader()];
  for (let piece; (piece = (await pieces.read()).value); ) reader.push(piece);
  return reader.finish();
}

/**
 * All of that at once, for the API.
 * @param {string} name
 * @param {string | URL | undefined} folder
 * @param {typeof import("./wasm/codecs.js").WeightsReader} Reader
 */
export async function obtain(name, folder, Reader) {
  const isInNode = typeof location === "undefined";
  let address = addressOfWeights(name);
  if (folder !== undefined) {
    const path = `${String(folder).replace(/\/$/, "") || "."}/${name}`;
    const isPath = isInNode && !/^(file|https?):/.test(path);
    address = isPath ? (await importFromNode("url")).pathToFileURL(path) : new URL(path, globalThis.document?.baseURI ?? globalThis.location);
  }
  try {
    const onDisk = isInNode && address.protocol === "file:";
    const old = onDisk ? new Blob([await (await importFromNode("fs/promises")).readFile(address)]) : await kept(name, address);
    const file = old ?? (await download(name, undefined, undefined, address));
    await load(file, Reader);
    if (!old) await keep(name, file, address);
  } catch (cause) {
    if (!(cause instanceof RangeError)) await forget(name, address);
    throw new Error(`${address} could not be loaded: ${/** @type {Error} */ (cause).message}. scripts/model writes that file.`, { cause });
  }
}
