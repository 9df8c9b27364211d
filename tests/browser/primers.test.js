// The primers of the other languages, which the build makes.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import test from "node:test";
import { gzipSync } from "node:zlib";
import init, { decode, encode, methods, prepare } from "../../dist/surprisal.js";
import { hash, methodButton, newPage, open, settled, site, textBox, withoutMotion } from "./support/harness.js";

withoutMotion();

/** A model-written sentence in each language, which is in no primer, and its code. */
const pinned = readFileSync(new URL("../fixtures/primed-codes-1.tsv", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => line.split("\t"))
  .map(([primer, text, bits, hex]) => ({ primer, text, code: { bytes: Uint8Array.from(Buffer.from(hex, "hex")), bits: Number(bits), length: Buffer.byteLength(text) } }));
const primerFile = (tag) => readFileSync(new URL(`../../dist/languages/${tag}.txt`, import.meta.url));

test("a language's primer must be prepared, and the error says so", async () => {
  await init();
  assert.throws(() => encode("Tag", { method: "mix", primer: "de" }), /“de” is not loaded.*prepare\(spec\)/);
});

test("each language's codes are as pinned, and decode", async () => {
  const { choices } = methods().find((it) => it.name === "mix").parameters.find((it) => it.name === "primer");
  assert.deepEqual(choices, ["none", "english", "own", ...pinned.map((it) => it.primer)]);
  for (const { primer, text, code } of pinned) {
    const spec = { method: "mix", primer };
    await prepare(spec);
    assert.deepEqual(encode(text, spec), code, primer);
    assert.equal(Buffer.from(decode(code, spec)).toString(), text);
  }
});

test("each primer is small, and predicts its language better than the running text in it does alone", () => {
  for (const { primer, text, code } of pinned) {
    const file = primerFile(primer);
    assert.ok(gzipSync(file).length <= 200_000, primer);
    const training = file.toString().split("\n\n").slice(1, -1).join("\n\n");
    const without = encode(text, { method: "mix", primer: "own", training }).bits;
    assert.ok(code.bits < 0.95 * without, `${primer}: ${code.bits} bits, and ${without} without the words`);
  }
});

test("each primer's file ends with its credit, and up to there is as it was released", () => {
  const files = pinned.map((it) => it.primer).sort().map((tag) => primerFile(tag).toString().split("\n\nCredit: "));
  for (const [, credit] of files) assert.match(credit, /CC BY-SA 4\.0.*Robyn Speer.*Brysbaert.*SUBTLEX is freely available/s);
  assert.equal(createHash("sha256").update(files.map(([primer]) => primer).join("")).digest("hex"), "604806d0b87632ff896ff41293c89f464d48ca1f382e1da74ff84ada96f3a469");
});

test("a primer is fetched when chosen, and the page's code is the API's", async () => {
  const { text, code } = pinned.find((it) => it.primer === "fi");
  const page = await open({ view: "intervals", method: "mix", primer: "none", text });
  const fetched = [];
  page.on("request", (request) => request.url().includes("/languages/") && fetched.push(request.url().split("/").pop()));
  await methodButton(page).click();
  await page.getByRole("combobox", { name: "Primer" }).selectOption({ label: "Suomi" });
  await settled(page);
  assert.deepEqual(fetched, ["fi.txt"]);
  await page.getByText(`${code.bits} bits`).first().waitFor();
});

test("every view with a model takes a language's primer", async () => {
  const { text } = pinned.find((it) => it.primer === "ru");
  for (const view of ["overview", "intervals", "guess", "contexts"]) {
    const page = await open({ view, [view === "guess" ? "model" : "method"]: "ppm", primer: "ru", text });
    assert.match(page.url(), /primer=ru/);
    assert.equal(await page.getByRole("alert").count(), 0, view);
    await page.close();
  }
});

test("a primer that is missing or cut short is reported, and the text stays", async () => {
  for (const answer of [{ status: 404 }, { body: primerFile("de").subarray(0, 50_000) }, { body: "<!doctype html>" }]) {
    const page = await newPage({ expected: /404|integrity/ });
    await page.route("**/languages/de.txt", (route) => route.fulfill(answer));
    await page.goto(site.url + hash({ view: "intervals", method: "mix", primer: "de", text: "Guten Tag" }));
    await page.getByText(/^The primer could not be loaded/).waitFor();
    assert.equal(await textBox(page).inputValue(), "Guten Tag");
  }
});
