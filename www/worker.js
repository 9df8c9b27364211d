// Measures compressors away from the page. The loader names the worker with the address of its code.

/** @type {Promise<typeof import("./wasm/surprisal.js")> | undefined} */
let started;

/** It is sent only when it changes. */
let text = new Uint8Array();

/** @param {MessageEvent<[WebAssembly.Module, Uint8Array<ArrayBuffer> | undefined, string | undefined, string, number, boolean]>} event */
onmessage = async ({ data: [module, newText, ...task] }) => {
  text = newText ?? text;
  started ??= import(self.name).then(async (wasm) => {
    await wasm.default({ module_or_path: module });
    return wasm;
  });
  // The page takes an empty answer for a failure, and says so.
  postMessage(await started.then((wasm) => wasm.measure(text, ...task)).catch(() => null));
};
