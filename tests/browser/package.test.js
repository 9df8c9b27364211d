// The npm package, installed outside the checkout, and the examples in the docs run against it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { ROOT, folderWith, installPackage, run, serveFolder } from "./support/folders.js";
import { coursePage, newPage, open, sentence, site, textBox } from "./support/harness.js";

const folder = folderWith();
const { installed, manifest } = installPackage(folder);

const read = (name) => readFileSync(join(ROOT, name), "utf8");
const names = ["README.md", ...readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
const docs = names.map(read).join("\n");
const blocks = (language) => [...docs.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map((match) => match[1]);

test("the package's command serves a working page", async (context) => {
  const server = spawn(process.execPath, [join(installed, manifest.bin.surprisal), "--port", "0"]);
  context.after(() => server.kill());
  const [greeting] = await once(server.stdout, "data");
  const page = await newPage();
  await page.goto(`${/http:\S+/.exec(greeting)[0]}#method=lzw&text=aaaa&step=2`);
  assert.match(await sentence(page), /256/);
  assert.match(readFileSync(join(installed, manifest.exports["."].types), "utf8"), /export function encode/);
});

test("the command copies the site into a course, and again over that copy, but over nothing else", async () => {
  const course = folderWith({ "index.html": "mine" });
  const copy = (to) => run(course, process.execPath, join(installed, manifest.bin.surprisal), "--copy", to);
  assert.throws(() => copy("."), /holds other files.*such as surprisal/);
  assert.throws(() => copy("index.html"), /error: .*not a directory/);
  copy("static/my surprisal");
  for (const name of ["learn/own.html", "wasm/old.bin"]) writeFileSync(join(course, "static/my surprisal", name), "");
  copy("static/my surprisal");
  assert.deepEqual(["learn/own.html", "wasm/old.bin", "licences.html"].map((name) => existsSync(join(course, "static/my surprisal", name))), [true, false, true]);
  assert.equal(readFileSync(join(course, "index.html"), "utf8"), "mine");
  const page = await newPage();
  await page.goto(`${(await serveFolder(course)).origin}/static/my surprisal/#method=lzw&text=aaaa&step=2`);
  assert.match(await sentence(page), /256/);
});

test("both manifests have one version", () => {
  assert.equal(/^version = "(.*)"/m.exec(readFileSync(join(ROOT, "Cargo.toml"), "utf8"))[1], manifest.version);
});

test("every link from one doc to another has its page and its heading", () => {
  for (const name of names) {
    for (const [, path, heading] of read(name).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(name, "..", path) : name;
      assert.ok(existsSync(join(ROOT, target)), `${name}: ${path}`);
      const headings = heading && read(target).match(/(?<=^#+ ).*/gm).map((it) => it.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
      assert.ok(!heading || headings.includes(heading), `${name}: ${path}#${heading}`);
    }
  }
});

test("the JavaScript in the docs prints what its comments say", () => {
  const examples = blocks("js").filter((code) => code.includes("console.log") && code.includes("import"));
  assert.ok(examples.length > 0);
  for (const code of examples) {
    const promised = [...code.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map((match) => match[1]);
    assert.deepEqual(run(folder, process.execPath, "--input-type=module", "-e", code).trim().split("\n"), promised);
  }
});

test("the HTML and the links in the docs open without a note", async () => {
  const [embeds, links] = [blocks("html"), [...docs.matchAll(/#(view=[^\s`)"]+)/g)].map((match) => match[1])];
  assert.ok(embeds.length > 0 && links.length > 0);
  const hosts = embeds.map((html) => () => coursePage(html.replaceAll("https://example.org/surprisal/", site.url)));
  for (const opening of [...hosts, ...links.map((link) => () => open(link))]) {
    const page = await opening();
    await textBox(page).or(page.locator(".panel, canvas")).first().waitFor();
    assert.deepEqual(await page.getByRole("alert").allTextContents(), []);
    await page.close();
  }
});
