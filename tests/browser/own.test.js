// Writing a model in the page, and what it then drives.
import assert from "node:assert/strict";
import test from "node:test";
import axe from "axe-core";
import init, { encode, prepare } from "../../dist/surprisal.js";
import { written } from "./support/dasher.js";
import { assertHolds, button, coursePage, hash, newPage, open, panel, rows, serve, settled, show, site, unfold, withoutMotion } from "./support/harness.js";

withoutMotion();

const MINE = 'function predict(text) { return text.endsWith("q") ? { u: 99, " ": 1 } : { z: 18, e: 10, q: 7 }; }';
const editor = (page) => page.getByRole("textbox", { name: "Source", exact: true });
const bits = async (page) => (await settled(page), parseInt(await page.locator(".result b").textContent()));
const own = (source) => ({ method: "own", source, end: "length" });

await init();
await prepare(own(MINE));

async function write(page, source) {
  await editor(page).press("Control+a");
  await page.keyboard.insertText(source);
  await settled(page);
}

test("a typed model is scored, shapes the guesses, takes a row in Compare, steers Dasher and outlasts a reload", async () => {
  const page = await open("view=contexts&method=own&end=length&text=zequ&test=zequ+zequ");
  await editor(page).press("Control+a");
  await page.keyboard.type(MINE);
  await assertHolds(editor(page), MINE);
  assert.equal(await bits(page), encode("zequ", own(MINE)).bits);
  assert.equal(await page.locator(".own-places .own b").textContent(), (encode("zequ zequ", own(MINE)).bits / 9).toFixed(2));
  assert.deepEqual((await page.locator(".own-places span").allTextContents()).filter(Boolean).sort(), ["Context mixing", "Laplace", "PPM", "Your model"]);
  assert.equal((await (await unfold(page, "Where it lost most")).locator("li").first().locator(".cell b").allTextContents()).join(""), "zequ␣");
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate(() => window.axe.run())).violations.map((it) => it.id), []);

  await page.waitForURL(/endsWith/);
  await page.reload();
  await assertHolds(editor(page), MINE);
  await show(page, "overview");
  await settled(page);
  assert.deepEqual((await rows(panel(page, "Next guesses"))).slice(0, 3).map((row) => row[1]), ["z", "e", "q"]);
  await show(page, "compare");
  await page.getByRole("row").filter({ hasText: "Your own model" }).getByText((encode("zequ", own(MINE)).bits / 4).toFixed(2)).waitFor();
  await show(page, "dasher");
  await page.locator("canvas", { hasText: "Likeliest next: “z” 49%" }).waitFor();
  await written(page).fill("q");
  await page.locator("canvas", { hasText: "Likeliest next: “u” 94%" }).waitFor();
});

test("a broken source is kept, its line is marked, and the last model that worked goes on", async () => {
  const page = await open("view=contexts&method=own&end=length&text=zequ&test=a");
  await write(page, MINE);
  const size = await bits(page);
  for (const [source, message, line] of [
    ["function predict(text) {\n  return { a: };\n}", /^Line 2: SyntaxError/, "return { a: };"],
    ['function predict(text) {\n  while (text === "ze");\n  return {};\n}', /stopped after 1 s.*“ze”/, /while|predict/],
    ["function predict(text) {\n  return { a: -1 };\n}", /“a” is negative/, /predict/],
    ["function predict(text) {\n  return Array(4e9).indexOf(1) + new Uint8Array(1e9);\n}", /stopped after|128 MB/],
  ]) {
    await write(page, source);
    assert.match(await page.getByRole("alert").textContent(), message);
    if (line) await page.locator(".wrong-line").filter({ hasText: line }).waitFor();
    assert.deepEqual([await bits(page), await editor(page).inputValue()], [size, source]);
  }
  await page.getByLabel("Example").selectOption("no-opinion");
  assert.equal(await bits(page), 32);
  await button(page, "Undo").click();
  await page.getByRole("alert").getByText(/stopped after|128 MB/).waitFor();
});

test("a model that uses chance, or counts its calls, gets no score", async () => {
  const page = await open("view=contexts&method=own&text=a");
  for (const weight of ["Math.random()", "++calls % 5"]) {
    await write(page, `let calls = 0; function predict() { return { T: 1, h: ${weight}, e: 2, " ": 1 }; }`);
    assert.match(await page.getByRole("alert").textContent(), /^No score: a fresh interpreter went astray at character \d+.*same weights/);
  }
});

test("a link's source is shown as text, and nothing is fetched or run until the reader says so, under a strict policy", async () => {
  const server = await serve((_, response) => void response.setHeader("Content-Security-Policy", "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"));
  const [page, asked, source] = [await newPage(), [], `// </textarea><b>\n${MINE}`];
  page.on("request", (request) => asked.push(request.url()));
  await page.goto(server.url + hash({ ...own(source), text: "zequ" }));
  await assertHolds(page.getByLabel("Its source"), source);
  await settled(page);
  assert.deepEqual(asked.filter((url) => /quickjs|own-worker|editor/.test(url)), []);
  await button(page, "Run this model").click();
  assert.equal(await bits(page), encode("zequ", own(MINE)).bits);
  await show(page, "contexts");
  await page.locator(".own-places .own").waitFor();
  assert.notEqual(await page.locator(".token.keyword").first().evaluate((it) => getComputedStyle(it).color), await page.locator(".app").evaluate((it) => getComputedStyle(it).color));
});

test("the editor is a figure in another site's page, with the lecturer's source and text", async () => {
  const host = await coursePage(`<script type="module" src="${site.url}surprisal.js"></script>
    <surprisal-view figure="editor" text="q" test="zequ" source='${MINE}'></surprisal-view>`);
  await assertHolds(editor(host), MINE);
  await button(host, "Run this model").click();
  await host.getByText("a test text of 4 characters").waitFor();
  await editor(host).press("Control+End");
  await host.keyboard.type("\n}");
  await host.getByRole("alert").getByText("Line 2").waitFor();
});
