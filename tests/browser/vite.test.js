// A Vite project that has the packed package, and no configuration.
import assert from "node:assert/strict";
import { join } from "node:path";
import test from "node:test";
import { build, createServer } from "vite";
import { folderWith, installPackage, serveFolder } from "./support/folders.js";
import { newPage, sentence } from "./support/harness.js";

const root = folderWith({
  "package.json": '{ "type": "module", "dependencies": { "surprisal": "*" } }',
  "index.html": `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script><output></output>
    <surprisal-view id="zoom" figure="zoom" text="Thank you"></surprisal-view>
    <surprisal-view id="sizes" figure="sizes" all text="abracadabra"></surprisal-view>`,
  "main.js": `import init, { encode } from "surprisal";
    await init();
    document.querySelector("output").value = encode("Thank you", { method: "mix", primer: "english", end: "length" }).bits;`,
});
installPackage(root);
const options = { root, configFile: false, logLevel: "error" };

async function assertWorks(address) {
  const page = await newPage();
  await page.goto(address);
  await page.locator("output:not(:empty)").waitFor();
  await page.locator("#sizes").getByRole("row").filter({ hasText: "bzip2" }).getByText("✓").waitFor();
  assert.match(await sentence(page), /“u” was the 1st guess/);
  assert.equal(await page.locator("#zoom .result b").textContent(), `${await page.locator("output").textContent()} bits`);
  assert.equal(await page.locator("#zoom .source").evaluate((card) => getComputedStyle(card).borderRadius), "10px");
  await page.close();
}

test("the API and the element work in Vite's development server", async (context) => {
  const server = await createServer({ ...options, server: { host: "127.0.0.1", port: 0 } });
  context.after(() => server.close());
  await server.listen();
  await assertWorks(server.resolvedUrls.local[0]);
});

test("and in what Vite builds", async () => {
  await build(options);
  await assertWorks((await serveFolder(join(root, "dist"))).origin);
});
