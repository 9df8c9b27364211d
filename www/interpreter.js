// Runs a model's source in QuickJS, which has no way to the page, the network or storage. The build joins this with its library.
import quickJs from "@jitl/quickjs-wasmfile-release-sync";
import { newQuickJSWASMModuleFromVariant, newVariant } from "quickjs-emscripten-core";

/** @import { QuickJSHandle, QuickJSSyncVariant, VmCallResult } from "quickjs-emscripten-core" */

const LONGEST_CALL = 1000;
const LONGEST_START = 1400;
const MEGABYTES = 128;

/** In bytes. With more, the browser's own stack would overflow first. */
const STACK = 200_000;

/** Stands between the model and us. Only a text's change crosses over, and only two values come back. */
const BRIDGE = `(() => {
  if (typeof predict !== "function") throw "the source must define a function predict(text)";
  let text = "";
  const ask = (dropped, added) => {
    const answer = predict((text = text.slice(0, text.length - dropped) + JSON.parse(added)));
    if (typeof answer !== "object" || !answer || Array.isArray(answer) || answer instanceof Promise) throw "predict must return weights by character, such as { e: 10, t: 7 }";
    const [keys, values] = answer instanceof Map ? [[...answer.keys()], [...answer.values()]] : [Object.keys(answer), Object.values(answer)];
    const weights = new Float64Array(values.length);
    for (let at = 0; at < values.length; at++) weights[at] = typeof values[at] === "number" ? values[at] : NaN;
    return [JSON.stringify(keys.join("\\uffff")), weights.buffer];
  };
  return [ask, typeof train === "function" && ((primer) => train(JSON.parse(primer))), predict.lineNumber];
})()`;

/**
 * Gives the function that starts a program. What that and its `predict` throw has a `cause`, and perhaps a `line`.
 * @param {Uint8Array<ArrayBuffer>} bytes QuickJS's module.
 */
export async function loadInterpreter(bytes) {
  // QuickJS cannot tell the size of what it has allocated, so the limit is that of its whole memory.
  const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: MEGABYTES * 16 });
  const variant = /** @type {QuickJSSyncVariant} */ (/** @type {unknown} */ (quickJs));
  const module = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmModule: await WebAssembly.compile(bytes), wasmMemory }));

  return (/** @type {string} */ source, /** @type {string} */ primer) => {
    let [deadline, limit, line] = [0, 0, /** @type {number | undefined} */ (undefined)];
    const runtime = module.newRuntime({ maxStackSizeBytes: STACK, interruptHandler: () => performance.now() > deadline });
    const context = runtime.newContext();
    /** @type {QuickJSHandle[]} */
    const held = [];
    const allow = (/** @type {number} */ time) => (deadline = performance.now() + (limit = time));
    const dispose = () => [...held, context, runtime].forEach((it) => it.alive && it.dispose());

    /** @param {VmCallResult<QuickJSHandle>} result */
    function valueOf(result) {
      if (!result.error) return result.value;
      const isLate = performance.now() > deadline;
      allow(limit);
      const thrown = result.error.consume(context.dump);
      // With no memory left, there may be none for the error either.
      const isFull = !thrown || thrown.message === "out of memory";
      const cause = isLate ? `it was stopped after ${limit / 1000} s, as an endless loop would be`
        : isFull ? `it needs more than ${MEGABYTES} MB of memory` : thrown.message ? `${thrown.name}: ${thrown.message}` : String(thrown);
      throw { cause: cause.slice(0, 300), line: Number(/model\.js:(\d+)/.exec(thrown?.stack)?.[1]) || line };
    }
    /** @type {(callee: QuickJSHandle, ...values: QuickJSHandle[]) => QuickJSHandle} */
    function call(callee, ...values) {
      const result = context.callFunction(callee, context.undefined, values);
      values.forEach((it) => it.dispose());
      return valueOf(result);
    }
    // As JSON, since a C string would end at a zero byte.
    const quoted = (/** @type {string} */ text) => context.newString(JSON.stringify(text));

    try {
      allow(LONGEST_START);
      valueOf(context.evalCode(source, "model.js", { type: "global" })).dispose();
      valueOf(context.evalCode(BRIDGE)).consume((parts) => held.push(...[0, 1, 2].map((index) => context.getProp(parts, index))));
      if (context.typeof(held[1]) === "function") call(held[1], quoted(primer)).dispose();
      line = context.getNumber(held[2]) || undefined;
    } catch (fault) {
      dispose();
      throw fault;
    }
    return {
      line,
      dispose,
      /** @type {(dropped: number, added: string) => [string, Float64Array]} */
      predict(dropped, added) {
        allow(LONGEST_CALL);
        return call(held[0], context.newNumber(dropped), quoted(added)).consume((reply) => [
          JSON.parse(context.getProp(reply, 0).consume(context.getString.bind(context))),
          new Float64Array(context.getProp(reply, 1).consume((buffer) => context.getArrayBuffer(buffer).consume((it) => it.value.slice().buffer))),
        ]);
      },
    };
  };
}
