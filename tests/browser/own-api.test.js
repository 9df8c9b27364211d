// Own models in Node, under the real interpreter.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import init, { decode, encode, prepare, trace } from "../../dist/surprisal.js";

const EXAMPLES = ["no-opinion", "letter-counts", "one-letter", "blended", "word"];
const own = (source, more) => ({ method: "own", source, end: "length", ...more });
const roundTrip = (text, spec) => new TextDecoder().decode(decode(encode(text, spec), spec));

await init();

test("it asks to be prepared", async () => {
  assert.throws(() => encode("a", own("word")), /prepare/);
  await prepare(own("word"));
});

test("a restated Laplace model costs what a separate sum gives, with the floor", () => {
  const source = `function predict(text) {
    const counts = { a: 1, b: 1, c: 1, d: 1, r: 1 };
    for (const it of text) counts[it]++;
    return counts;
  }`;
  const text = "abracadabra";
  const expected = [...text].map((next, at) => (text.slice(0, at).split(next).length) / (at + 5));
  trace(text, own(source, { symbols: "abcdr" })).steps.forEach(({ cost }, at) => assert.ok(Math.abs(cost + Math.log2(0.99 * expected[at] + 0.01 / 5)) < 1e-6));
});

test("every example gives back accents, emoji and stray bytes, and each does better than the last", () => {
  const text = "Où est 👩‍👩‍👧 the café?\0 naïve\n";
  const prose = readFileSync(new URL("../../src/app/state/files/prose.txt", import.meta.url), "utf8");
  const sizes = EXAMPLES.map((source) => {
    for (const more of [{}, { end: "mark" }, { alphabet: "characters" }, { method: "rank", model: "own" }]) assert.equal(roundTrip(text, own(source, more)), text);
    const stray = Uint8Array.of(0xe2, 0x82, 0x61, 0xff, 0xf0);
    assert.deepEqual(decode(encode(stray, own(source)), own(source)), stray);
    return encode(prose, own(source)).bits;
  });
  assert.ok(sizes.every((bits, at) => at === 0 || bits < sizes[at - 1]), `${sizes}`);
});

test("released codes keep their bits", () => {
  for (const line of readFileSync(new URL("../fixtures/own-codes-1.tsv", import.meta.url), "utf8").trimEnd().split("\n")) {
    const [link, text, hexadecimal] = line.split("\t");
    assert.equal(Buffer.from(encode(text, Object.fromEntries(new URLSearchParams(`method=${link}`))).bytes).toString("hex"), hexadecimal);
  }
});

test("train gets the primer once, predict gets whole characters, and a Map will do", () => {
  const source = `const seen = [];
    const train = (primer) => seen.push(primer);
    const predict = (text) => { seen.push(text); if (text.endsWith("!")) throw seen.join("|"); return new Map([["😀", 1]]); };`;
  const spec = own(source, { primer: "own", training: "é" });
  assert.throws(() => encode("😀!.", spec), /é\|\|😀\|😀!/);
  assert.ok(encode("😀😀", spec).bits < 3);
});

test("it has no way out", () => {
  const names = ["fetch", "XMLHttpRequest", "self", "window", "document", "localStorage", "process", "require", "importScripts", "postMessage", "std", "os", "WebAssembly"];
  const source = `function predict() { const all = Function("return this")(); throw "found:" + ${JSON.stringify(names)}.filter((it) => it in all) + ":"; }`;
  assert.throws(() => encode("a", own(source)), /found::/);
});

test("each fault and limit has its message, and the next model runs all the same", () => {
  const third = (body) => `// A model.\nfunction predict(text) {\n  if (text === "ab") ${body}\n  return {};\n}`;
  for (const [source, message] of [
    ["function predict(text) {\n  return { a: };\n}", /^line 2: SyntaxError/],
    ["const x = 1;", /must define a function predict/],
    [third("null.x;"), /^line 3: TypeError.*The text was “ab”$/],
    [third("return { c: -2 };"), /^line 2: the weight of “c” is negative, -2\. The text was “ab”$/],
    [third("return { c: 0 / 0 };"), /“c” is not a number/],
    [third('return { c: "1" };'), /“c” is not a number/],
    [third("return { c: 1 / 0 };"), /“c” is infinite/],
    [third("return { cd: 1 };"), /“cd” is for more than one character/],
    [third("return;"), /must return weights by character/],
    [third("for (;;);"), /^line [23]: it was stopped after 1 s.*“ab”/],
    [third("for (;;) try { for (;;); } catch {}"), /stopped after 1 s/],
    ["function train() { for (;;); } function predict() {}", /stopped after 1\.4 s/],
    [third("predict(text);"), /stack overflow/],
    [third("new Uint8Array(1e9);"), /more than 128 MB/],
    [third("for (const all = []; ; ) all.push(new Uint8Array(1e7));"), /more than 128 MB/],
  ]) {
    assert.throws(() => encode("abc", own(source)), { message }, source);
    assert.equal(roundTrip("abc", own(third(";"))), "abc");
  }
  assert.throws(() => encode("a".repeat(100_002), own("no-opinion")), /at most 100 KB/);
});
