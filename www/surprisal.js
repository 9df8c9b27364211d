// The public module. surprisal.d.ts documents it.
import { defineElement } from "./element.js";
import { start } from "./loader.js";

if (typeof customElements !== "undefined") defineElement();

/** @type {Awaited<ReturnType<typeof start>> | undefined} */
let wasm;

export default async function init() {
  const started = await start();
  await started.loadPrimer();
  wasm = started;
}

function ready() {
  if (!wasm) throw new Error("call and await init() first");
  return wasm;
}

export const methods = () => ready().methods();

/** @type {(text: string | Uint8Array, spec: object) => object} */
export const encode = (text, spec) => ready().encode(text, spec);

/** @type {(code: object, spec: object) => Uint8Array} */
export const decode = (code, spec) => ready().decode(code, spec);

/** @type {(text: string | Uint8Array, spec: object) => object} */
export const trace = (text, spec) => ready().trace(text, spec);
