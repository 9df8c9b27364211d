// A worker that can also run own models. The build joins it with its imports, as a classic script.
import { loadInterpreter } from "./interpreter.js";
import { ownAnswers, ownScore, ownStart, supplyInterpreter } from "./wasm/codecs.js";
import { CALLS } from "./worker.js";

const interpreter = (/** @type {Uint8Array<ArrayBuffer>} */ bytes) => loadInterpreter(bytes).then(supplyInterpreter).then(() => true);

Object.assign(CALLS, { interpreter, ownAnswers, ownScore, ownStart });
