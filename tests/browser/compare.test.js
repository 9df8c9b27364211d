import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { button, hash, newPage, open, panel, rows, serve, settled, textBox, unfold, withoutMotion } from "./support/harness.js";

withoutMotion();

const table = (page) => rows(panel(page, "Sizes and speeds"));
const row = async (page, name) => (await table(page)).find(([title]) => title === name);

test("every row is ticked, sorts, and follows the typing", async () => {
  const page = await open("view=compare&all=true&method=ppm&text=abracadabra");
  const found = await table(page);
  assert.ok(found.length > 20 && found.every((cells) => cells.at(-1) === "✓"));
  for (const name of ["gzip -9library", "bzip2 -9library", "PPMdlibrary", "PPMprimed"]) assert.ok(await row(page, name), name);
  assert.deepEqual((await row(page, "Fixed width")).slice(2, 5), ["11", "100.0%", "8.00"]);

  await button(page, "bytes").click();
  const sizes = (await table(page)).map((cells) => Number(cells[2]));
  assert.deepEqual(sizes, sizes.toSorted((a, b) => b - a));

  await textBox(page).press("End");
  await page.keyboard.type("é");
  await settled(page);
  assert.deepEqual((await row(page, "Fixed width")).slice(2, 5), ["13", "100.0%", "8.67"]);
});

test("two methods' costs stand side by side, and light each other", async () => {
  const page = await open("view=compare&all=true&method=fixed&text=abracadabra");
  await unfold(page, "Where one wins");
  await page.getByRole("combobox", { name: "Against" }).selectOption("huffman");
  await settled(page);
  const costs = (side) => page.locator(".cost-maps .ribbon").nth(side).locator("small").allTextContents();
  assert.deepEqual([(await costs(0)).join(""), (await costs(1)).join("")], ["88888888888", "13313131331"]);
  await page.locator(".cost-maps .cell").nth(4).hover();
  assert.deepEqual(await page.locator(".cell[data-lit] b").allTextContents(), ["c", "c"]);
});

test("a long source marks its entropy, and can be cancelled and resumed", async () => {
  const page = await open("view=compare&all=true&method=fixed&text=");
  await button(page, "Sparse file").click();
  await page.locator("tr.library:not(.waiting)").first().waitFor();
  await button(page, "Cancel").click();
  await settled(page);
  const waiting = page.locator("tr.waiting");
  const left = await waiting.count();
  assert.ok(left > 0);
  await page.getByText("the source's entropy rate, 0.081").first().waitFor();
  await button(page, "Resume").click();
  await waiting.nth(left - 1).waitFor({ state: "detached" });
});

for (const [name, headers] of Object.entries({
  "under a strict content security policy": { "Content-Security-Policy": "default-src 'self' 'wasm-unsafe-eval'" },
  "in a sandbox": { "Content-Security-Policy": "sandbox allow-scripts", "Access-Control-Allow-Origin": "*" },
})) {
  test(`the worker runs ${name}`, async () => {
    const site = await serve((_, response) => void response.setHeaders(new Headers(headers)));
    const page = await newPage();
    await page.goto(site.url + hash("view=codes&text=abc"));
    await settled(page);
    assert.equal((await rows(await unfold(page, "What larger units buy")))[0].at(-1), "24");
    site.close();
  });
}

test("a file of several pieces reaches the worker whole", async () => {
  const page = await open("view=compare&all=true");
  const buffer = Buffer.concat([randomBytes(600_000), Buffer.alloc(1 << 20, "a"), randomBytes(600_000)]);
  await page.locator(".file-picker").setInputFiles({ name: "long", mimeType: "application/octet-stream", buffer });
  await page.locator(".file-window").waitFor();
  await page.getByRole("row").filter({ hasText: "gzip -9" }).getByText("✓").waitFor();
  const size = Number((await row(page, "gzip -9library"))[2].replace(/\D/g, ""));
  assert.ok(Math.abs(size - gzipSync(buffer).length) < 2000, String(size));
});

test("on a large file a slow method gives an estimate, and waits to be asked", async () => {
  const page = await open("view=compare&all=true&method=mix&against=lzw&text=a");
  const buffer = Buffer.from(randomBytes(3_000_000).toString("hex"));
  await page.locator(".file-picker").setInputFiles({ name: "big.txt", mimeType: "text/plain", buffer });
  const ask = page.getByRole("button", { name: /^Run Context mixing: about \d+ (second|minute)/ });
  await ask.click({ trial: true });
  await page.locator(".results tr", { hasText: "LZW" }).getByText("✓").waitFor();
  await ask.click();
  await ask.waitFor({ state: "detached" });
});
