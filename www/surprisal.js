// The public module. surprisal.d.ts documents it.
import { defineElement } from "./element.js";
import { readFile } from "./files.js";
import instantiate, * as wasm from "./wasm/codecs.js";
import { obtain } from "./weights.js";

if (typeof customElements !== "undefined") defineElement();

/** @type {Promise<unknown> | undefined} */
let started;
let isReady = false;

export default async function init() {
  // Without the primer, only the specs that ask for it fail.
  const english = readFile("english.txt").catch(() => null);
  started ??= readFile("wasm/codecs_bg.wasm").then((bytes) => instantiate({ module_or_path: bytes }));
  started.catch(() => (started = undefined));
  const [primer] = await Promise.all([english, started]);
  if (primer) wasm.supplyPrimer("english", new TextDecoder().decode(primer));
  isReady = true;
}

function ready() {
  if (!isReady) throw new Error("call and await init() first");
  return wasm;
}

/** @type {Promise<unknown>} */
let prepared = Promise.resolve();

/**
 * @param {object} spec
 * @param {{ folder?: string | URL }} [options]
 */
export async function prepare(spec, { folder } = {}) {
  if (!isReady) await init();
  if (spec && typeof spec === "object" && "exercise" in spec) return;
  // One call after another, so that the weights are loaded once.
  await (prepared = prepared.catch(() => {}).then(async () => {
    const tag = wasm.missingPrimer(spec);
    if (tag === "english") await init();
    else if (tag) wasm.supplyLanguage(tag, new TextDecoder().decode(await readFile(`languages/${tag}.txt`)));
    // A new one for each model, so that none is left with what another did to the memory.
    if (wasm.needsInterpreter(spec)) wasm.supplyInterpreter(await (await import("./interpreter.js")).loadInterpreter(await readFile("wasm/quickjs.wasm")));
    const name = wasm.missingWeights(spec);
    if (name) await obtain(name, folder, wasm.WeightsReader);
  }));
}

export const methods = () => ready().methods();

/** @type {(text: string | Uint8Array, spec: object) => object} */
export const encode = (text, spec) => ready().encode(text, spec);

/** @type {(code: object, spec: object) => Uint8Array} */
export const decode = (code, spec) => ready().decode(code, spec);

/** @type {(text: string | Uint8Array, spec: object) => object} */
export const trace = (text, spec) => ready().trace(text, spec);

/** @type {(source: object) => object} */
export const entropy = (source) => ready().entropy(source);

/** @type {(spec: object) => object} */
export const problem = (spec) => ready().problem(spec);
