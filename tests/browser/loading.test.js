// The page comes in parts: what is fetched when, and what happens if that fails.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { assertHolds, button, newPage, panel, serve, settled, textBox } from "./support/harness.js";
import { DIST } from "./support/site.js";

/** A page, and the files that it has asked for. Those that `isRefused` get an error. */
async function watched(link, isRefused = () => false) {
  const asked = new Set();
  const server = await serve((request, response) => {
    const name = request.url.replace(/^\/\w+\/\w+\//, "") || "index.html";
    asked.add(name);
    if (isRefused(name)) response.writeHead(503).end();
    return response.writableEnded;
  });
  const page = await newPage({ expected: /503/ });
  await page.goto(`${server.url}#${link}`);
  await settled(page);
  return { page, asked, parts: () => [...asked].flatMap((name) => /(\w+)\.bin$/.exec(name)?.[1] ?? []) };
}

test("the first screen takes at most 470 KB besides the primer, and a view comes when it is wanted", async () => {
  const { page, asked, parts } = await watched("");
  const sizes = [...asked].filter((name) => name !== "english.txt").map((name) => gzipSync(readFileSync(DIST + name)).length);
  assert.ok(sizes.reduce((sum, size) => sum + size) <= 470_000, String(sizes));
  assert.deepEqual(parts(), []);

  await button(page, "Codes").click();
  await panel(page, "Code table").waitFor();
  assert.deepEqual(parts(), ["codes"]);
});

test("a view that cannot be downloaded says so, keeps the text, and can be tried again", async () => {
  let isDown = true;
  const { page } = await watched("view=dictionary&text=abab", (name) => isDown && name.endsWith(".bin"));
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

test("Compare says so if its codecs cannot be downloaded", async () => {
  const { page } = await watched("view=compare&text=abab", (name) => name.includes("codecs_bg"));
  await page.getByText(/the worker could not load/i).first().waitFor();
});

test("accents are stripped by the browser's tables as they are by the library's", async () => {
  const { page } = await watched(`view=codes&alphabet=letters&text=${encodeURIComponent("Ångström ǖ ệ ñ")}`);
  assert.equal((await page.locator(".source .cell b").allTextContents()).join(""), "angstrom␣u␣e␣n");
});

test("no built file names a folder of the machine that built it", () => {
  const folders = [resolve(DIST, ".."), process.env.CARGO_HOME ?? join(homedir(), ".cargo"), ".cargo/registry", ".rustup"];
  const files = readdirSync(DIST, { recursive: true }).filter((name) => /\.(wasm|bin|js|css|html)$/.test(name));
  assert.ok(files.length > 40);
  assert.deepEqual(files.filter((name) => folders.some((folder) => readFileSync(DIST + name).includes(`${folder}/`))), []);
});
