/** A method and its parameters. Those left out take their defaults. */
export interface Spec {
  method: string;
  [parameter: string]: string | number | boolean | undefined;
}

/** A compressed text, with no header. */
export interface Code {
  /** The first bit is the top of the first byte. */
  bytes: Uint8Array;
  bits: number;
  /** How many symbols the text has. */
  length: number;
}

/** A table is a first step with `start === end`, and an end mark is such a last step. */
export interface Step {
  start: number;
  end: number;
  /** In bits. Under a model it is log₂ 1/p, and not a whole number. */
  cost: number;
  /** The 0s and 1s sent at this step. */
  bits: string;
  /** For example `[offset, length, next]` for lz77, or `[code]` for lzw. */
  token: number[];
}

export interface Parameter {
  name: string;
  summary: string;
  default: string | number | boolean;
  choices?: string[];
  min?: number;
  max?: number;
}

export interface Method {
  name: string;
  title: string;
  summary: string;
  parameters: Parameter[];
}

/** Loads the codecs and the English primer. Await it before calling anything else. */
export default function init(): Promise<void>;

/**
 * Fetches whatever a spec needs: a language's primer, the interpreter for `own`, or for `gpt2` 86 MB of weights. It also does what `init` does.
 * `folder` holds what `scripts/model` writes, and is by default `model` beside this module. In Node it may be a path.
 */
export function prepare(spec: Spec | ProblemSpec, options?: { folder?: string | URL }): Promise<void>;

export function methods(): Method[];

/** A string is taken as UTF-8. Throws an `Error` for a bad spec or a symbol outside the alphabet. */
export function encode(text: string | Uint8Array, spec: Spec): Code;

/**
 * `length` may be left out if the code shows where it ends. Throws an `Error` for an undecodable code.
 * Numbers, and a table's names, come back with one space between them: `007,8` as `7 8`.
 */
export function decode(code: Pick<Code, "bytes"> & Partial<Code>, spec: Spec): Uint8Array;

/** Throws an `Error` for a text that takes more than 1,048,576 steps. */
export function trace(text: string | Uint8Array, spec: Spec): { steps: Step[] };

/** A text's characters are counted. Tables are written as in links. */
export type Distribution = { text: string } | { probabilities: string };

/** In bits. Throws an `Error` that names what is wrong with a table. A belief that rules out what can happen costs `Infinity`. */
export function entropy(source: Distribution & { believed: string }): { entropy: number; crossEntropy: number; divergence: number; reverseDivergence: number };
export function entropy(source: Distribution): { entropy: number };
export function entropy(source: { joint: string }): { x: number; y: number; joint: number; xGivenY: number; yGivenX: number; mutual: number };
/** Here `entropy` is that of the stationary distribution. */
export function entropy(source: { chain: string }): { stationary: number[]; entropy: number; rate: number };

/** A problem as a link to Practice gives it: `mode` is `encode` unless it is given, and `seed` is 1. */
export interface ProblemSpec {
  exercise: string;
  mode?: "encode" | "decode";
  seed?: number;
  [own: `own-${string}`]: string | number;
}

export interface Problem {
  title: string;
  /** The conventions that settle the answers, and what the student is given. */
  rules: string[];
  givens: { name: string; value: string }[];
  /** Each answer is one that the page accepts, after those before it. */
  questions: { prompt: string; answer: string }[];
}

export function problem(spec: ProblemSpec): Problem;

/** The `detail` of a `<surprisal-view>`'s `change` event. */
export interface Change {
  /** The whole state, as the part of a link after `#`. */
  link: string;
  view: string;
  method: string;
  text: string;
  /** Absent while the cursor follows the end of the text. */
  step?: number;
}

/** The `detail` of a `surprisal-score` event. */
export interface Score {
  exercise: string;
  mode: "encode" | "decode";
  /** `null` for a lecturer's own problem. */
  seed: number | null;
  /** Only for an own problem: eight hexadecimal digits that tell it from others. */
  own?: string;
  /** Right at the first try. */
  right: number;
  /** Answered or shown. */
  asked: number;
  total: number;
  /** How many times Start again was pressed. Outside an assignment, `right` counts from the last. */
  restarts: number;
  done: boolean;
}

/** The `detail` of a `surprisal-values` event: the numbers that are shown, by name. */
export type Values = Record<string, string>;
