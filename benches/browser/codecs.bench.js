// The codecs as WebAssembly in Chromium, through the JavaScript API, beside the same codecs natively.
// Usage: node benches/browser/codecs.bench.js [corpus folder]
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, launch, serve } from "../../tests/browser/support/site.js";

const LEAST = 0.6;
const QUERIES = ["lzw&maxbits=12", "lzss&window=32768&lookahead=258&effort=128", "ppm&order=5", "mix"];

const [folder] = process.argv.slice(2);
const inCorpus = folder ? [join(folder, "lcet10.txt"), join(folder, "canterbury", "lcet10.txt")] : [];
const path = inCorpus.find(existsSync) ?? `${DIST}english.txt`;
const text = readFileSync(path);

function native(query) {
  const words = ["bench", "--quiet", "--bench", "native", "--", "--reference", query, path];
  const [encoding, decoding, code] = execFileSync("cargo", words, { encoding: "utf8" }).trim().split(" ");
  return { seconds: [Number(encoding), Number(decoding)], code };
}

/** Runs in the page. */
async function inBrowser({ query, base64 }) {
  const { default: init, encode, decode } = await import("./surprisal.js");
  await init();
  const spec = Object.fromEntries(new URLSearchParams(`method=${query}`));
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const code = encode(bytes, spec);
  const best = async (job) => {
    let least = Infinity;
    for (let round = 0; round < 5; round++) {
      // The pause lets the browser put its optimised code in place.
      await new Promise((resolve) => setTimeout(resolve, 100));
      const start = performance.now();
      job();
      least = Math.min(least, performance.now() - start);
    }
    return least / 1000;
  };
  const seconds = [await best(() => encode(bytes, spec)), await best(() => decode(code, spec))];
  return { seconds, code: Array.from(code.bytes, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}

const [site, browser] = await Promise.all([serve(), launch()]);
const page = await browser.newPage();
await page.goto(`${site.url}english.txt`);

const table = {};
const speed = (seconds) => Number((text.length / 1e6 / seconds).toFixed(2));
for (const query of QUERIES) {
  const [ours, wasm] = [native(query), await page.evaluate(inBrowser, { query, base64: text.toString("base64") })];
  ["encodes", "decodes"].forEach((verb, side) => {
    const [ratio, isIdentical] = [ours.seconds[side] / wasm.seconds[side], ours.code === wasm.code];
    table[`${query.split("&")[0]} ${verb}`] = {
      "native MB/s": speed(ours.seconds[side]),
      "wasm MB/s": speed(wasm.seconds[side]),
      ratio: Number(ratio.toFixed(2)),
      "identical bytes": isIdentical,
    };
    if (ratio < LEAST || !isIdentical) process.exitCode = 1;
  });
}
console.log(`WebAssembly in Chromium. Target: at least ${LEAST} of native speed, with identical bytes.`);
console.table(table);
await browser.close();
