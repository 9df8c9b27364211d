// The page comes in parts: what is fetched when, and what happens if that fails.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import xz from "xz-decompress";
import init, { encode, prepare } from "../../dist/surprisal.js";
import { assertHolds, button, coursePage, newPage, panel, serve, settled, textBox, withoutMotion } from "./support/harness.js";
import { DIST, siteFile } from "./support/site.js";

withoutMotion();

async function primedBits(primer) {
  const spec = { method: "mix", primer, end: "length" };
  await init();
  await prepare(spec);
  return encode("das ist the time", spec).bits;
}

/** A page, and the files that it has asked for. Those that `isRefused` get an error. */
async function watched(link, isRefused = () => false) {
  const asked = [];
  const server = await serve((request, response) => {
    const name = siteFile(request);
    asked.push(name);
    if (isRefused(name)) response.writeHead(503).end();
    return response.writableEnded;
  });
  const page = await newPage({ expected: /503|integrity/ });
  await page.goto(`${server.url}#${link}`);
  await settled(page);
  return { page, asked, parts: () => asked.flatMap((name) => /(\w+)\.bin$/.exec(name)?.[1] ?? []).sort() };
}

const gzipped = (names) => names.reduce((sum, name) => sum + gzipSync(readFileSync(DIST + name), { level: 9 }).length, 0);

test("the first screen's code takes at most 420 KB, no file comes twice, and a view comes when it is wanted", async () => {
  const { page, asked, parts } = await watched("");
  const size = gzipped(asked.filter((name) => /\.(js|css|bin)$/.test(name)));
  assert.ok(size <= 420_000, String(size));
  assert.deepEqual(asked, [...new Set(asked)]);
  assert.deepEqual(parts(), ["core", "mixing", "overview"]);

  await button(page, "Codes").click();
  await panel(page, "Code table").waitFor();
  await page.locator(".terms").waitFor({ state: "attached" });
  assert.deepEqual(parts(), ["codes", "core", "glossary", "mixing", "overview", "symbol_codes"]);
});

test("a dictionary figure fetches neither the Overview nor a primer", async () => {
  for (const [figure, most] of [["dictionary", 450_000], ["window", 480_000]]) {
    const asked = [];
    const server = await serve((request) => void asked.push(siteFile(request)));
    await settled(await coursePage(`<script type="module" src="${server.url}surprisal.js"></script><surprisal-view figure="${figure}"></surprisal-view>`));
    assert.deepEqual(asked.filter((name) => /overview|mixing|\.txt/.test(name)), []);
    assert.ok(gzipped(asked) <= most, `${figure}: ${gzipped(asked)}`);
  }
});

test("a view that cannot be downloaded says so, keeps the text, and can be tried again", async () => {
  let isDown = true;
  const { page } = await watched("view=dictionary&text=abab", (name) => isDown && name.endsWith("dictionary.bin"));
  assert.match(await page.getByRole("alert").textContent(), /Dictionary could not be downloaded/);
  await assertHolds(textBox(page), "abab");

  isDown = false;
  await button(page, "Try again").click();
  await panel(page, "Encoder and decoder").waitFor();
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("so does any other part that a view turns out to need", async () => {
  let isDown = true;
  const { page } = await watched("view=contexts&method=jbig&text=Hi", (name) => isDown && name.endsWith("images.bin"));
  assert.match(await page.getByRole("alert").textContent(), /Part of the page could not be downloaded/);
  isDown = false;
  await button(page, "Try again").click();
  await page.getByText(/\d+ × \d+ pixels/).waitFor();
});

test("a file that comes with the wrong bytes is not used, and Try again fetches it again", async () => {
  const html = () => "<!doctype html><title>Log in</title>";
  const eighth = (name) => readFileSync(DIST + name).subarray(0, statSync(DIST + name).size / 8);
  const primed = (primer) => `view=intervals&method=mix&primer=${primer}&end=length&text=das+ist+the+time`;
  const hasBits = (bits) => (page) => page.locator(".code-total").getByText(bits).waitFor();
  for (const [link, file, wrong, notice, isRight] of [
    [primed("english"), "english.txt", html, /primer could not be loaded/, hasBits(/^61 bits/)],
    [primed("english"), "english.txt", eighth, /primer could not be loaded/, hasBits(/^61 bits/)],
    [primed("de"), "de.txt", () => undefined, /primer could not be loaded/, hasBits(new RegExp(`^${await primedBits("de")} bits`))],
    ["view=dasher&language=de", "de.txt", () => undefined, /could not be loaded/, (page) => page.getByRole("application").waitFor()],
    ["view=dictionary&text=abab", "dictionary.bin", html, /Dictionary could not be downloaded/, (page) => panel(page, "Encoder and decoder").waitFor()],
    ["view=compare&all=true&text=abab", "codecs_bg.wasm", eighth, /Part of the page could not be downloaded/, (page) => page.getByText("✓").first().waitFor()],
  ]) {
    let isWrong = true;
    const server = await serve((request, response) => {
      const name = siteFile(request);
      if (!isWrong || !name.endsWith(file)) return false;
      // The browser's cache would go on giving the wrong bytes.
      response.writeHead(wrong(name) ? 200 : 503, { "Cache-Control": "max-age=3600" }).end(wrong(name));
      return true;
    });
    const page = await newPage({ expected: /503|integrity/ });
    await page.goto(`${server.url}#${link}`);
    await page.getByRole("alert").getByText(notice).waitFor();
    isWrong = false;
    await button(page, "Try again").click();
    await isRight(page);
    await settled(page);
    assert.equal(await page.getByRole("alert").count(), 0, file);
    await page.close();
  }
});

test("accents are stripped by the browser's tables as they are by the library's", async () => {
  const { page } = await watched(`view=codes&alphabet=letters&text=${encodeURIComponent("Ångström ǖ ệ ñ")}`);
  assert.equal((await page.locator(".source .cell b").allTextContents()).join(""), "angstrom␣u␣e␣n");
});

test("no built file names a folder of the machine that built it", async () => {
  const folders = [resolve(DIST, ".."), process.env.CARGO_HOME ?? join(homedir(), ".cargo"), ".cargo/registry", ".rustup"];
  const files = readdirSync(DIST, { recursive: true }).filter((name) => /\.(wasm|bin|js|css|html)$/.test(name));
  assert.ok(files.length > 40);
  for (const name of files) {
    const stored = readFileSync(DIST + name);
    const bytes = /^wasm.*bin$/.test(name) ? Buffer.from(await new Response(new xz.XzReadableStream(new Blob([stored]).stream())).arrayBuffer()) : stored;
    assert.deepEqual(folders.filter((folder) => bytes.includes(`${folder}/`)), [], name);
  }
});
