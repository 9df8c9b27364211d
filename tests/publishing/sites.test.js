// The recipes of docs/lecturer/publishing.md, each with its real tool.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import test from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { folderWith, run, serveFolder } from "../browser/support/folders.js";
import { assertHolds, button, newPage, open, panel, sentence, show, site, textBox } from "../browser/support/harness.js";
import { DIST } from "../browser/support/site.js";

const ELEMENT = '<surprisal-view figure="dictionary" text="abab"></surprisal-view>';
const conda = (folder, ...words) => run(folder, "micromamba", "run", "--prefix", process.env.PUBLISHING_PREFIX, ...words);

/** A folder with these files, and the site at `place`. */
function course(place, files) {
  const folder = folderWith(files);
  cpSync(DIST, join(folder, place), { recursive: true, filter: (path) => !path.endsWith("model") });
  return folder;
}

async function visit(folder, path, options) {
  const page = await newPage(options);
  await page.goto(`${(await serveFolder(folder)).origin}/${path}`);
  return page;
}

async function assertLive(scope) {
  await assertHolds(textBox(scope), "abab");
  await textBox(scope).fill("aaaa");
  // The codes 97, 256 and 97 take 8, 9 and 9 bits.
  await scope.locator(".result").getByText("26 bits").waitFor();
}

test("Jekyll keeps all of the site, as GitHub Pages runs it on a branch", async () => {
  const folder = course(".", {});
  run(folder, "jekyll", "build", "--quiet", "--safe");
  const page = await visit(join(folder, "_site"), "#view=codes&text=abab");
  await panel(page, "Code table").waitFor();
  await show(page, "compare");
  await page.getByRole("button", { name: /^All \d+ methods/ }).click();
  await page.getByRole("row").filter({ hasText: "bzip2" }).getByText("✓").waitFor();
  await page.getByRole("link", { name: "Learn" }).click();
  await page.locator(".app").first().waitFor();
});

const quartoPage = (heading, html) => `---\ntitle: Notes\n${heading}\n---\n\n\`\`\`{=html}\n${html}\n\`\`\`\n`;

test("Quarto shows the element once the site is a resource, and until then names what is missing", async () => {
  const html = `<script type="module" src="surprisal/surprisal.js"></script>\n${ELEMENT}`;
  const folder = course("surprisal", { "_quarto.yml": "project:\n  type: website\n", "index.qmd": quartoPage("", html) });
  conda(folder, "quarto", "render", "--quiet");
  await (await visit(join(folder, "_site"), "", { expected: /404|integrity/ })).getByRole("alert").getByText(/surprisal\/.* could not be loaded \(HTTP 404\)/).waitFor();
  writeFileSync(join(folder, "_quarto.yml"), 'project:\n  type: website\n  resources: ["surprisal/**"]\n');
  conda(folder, "quarto", "render", "--quiet");
  await assertLive(await visit(join(folder, "_site"), ""));
});

test("Share's element works under Quarto's embed-resources, and is a picture and a link in Word", async () => {
  const page = await open("view=dictionary&method=lzw&text=abab");
  await button(page, "Share").click();
  const box = page.getByRole("textbox", { name: "Element" });
  await page.waitForFunction((it) => it.value.includes("<img"), await box.elementHandle());
  const filter = /```lua\n(.*?)```/s.exec(readFileSync(new URL("../../docs/lecturer/publishing.md", import.meta.url), "utf8"))[1];
  const folder = folderWith({ "notes.qmd": quartoPage("embed-resources: true\nfilters: [still.lua]", (await box.inputValue()).replace(/ src=("[^"]*surprisal.js")[^>]*>/, ">import $1")), "still.lua": filter });
  for (const format of ["html", "docx"]) conda(folder, "quarto", "render", "notes.qmd", "--to", format);
  await assertLive(await visit(folder, "notes.html"));
  const word = unzipSync(readFileSync(join(folder, "notes.docx")));
  assert.ok(Object.entries(word).some(([name, bytes]) => name.endsWith(".png") && bytes.length > 10_000));
  assert.ok(strFromU8(word["word/_rels/document.xml.rels"]).includes(site.url));
  run(folder, "soffice", "--headless", "--convert-to", "pdf", "notes.docx");
  assert.match(run(folder, "pdftotext", "notes.pdf", "-"), /Open\s+in\s+Surprisal/);

  const copied = course("surprisal", { "notes.qmd": quartoPage("embed-resources: true", `<script type="module" src="surprisal/surprisal.js"></script>\n${ELEMENT}`) });
  conda(copied, "quarto", "render", "notes.qmd", "--quiet");
  await (await visit(copied, "notes.html")).getByRole("alert").getByText("surprisal.js has been copied into this page").waitFor();
});

test("Jupyter Book shows the element, and keeps its layout even with the site in _static", async () => {
  const widths = [];
  for (const [place, extra, script] of [["extra/surprisal", "sphinx: { config: { html_extra_path: [extra] } }", "surprisal"], ["_static/surprisal", "", "_static/surprisal"]]) {
    const folder = course(place, {
      "_config.yml": `title: Course\nonly_build_toc_files: true\n${extra}\n`,
      "_toc.yml": "format: jb-book\nroot: index\n",
      "index.md": `# Notes\n\n<script type="module" src="${script}/surprisal.js"></script>\n\n${ELEMENT}\n`,
    });
    run(folder, "jupyter-book", "build", "--quiet", ".");
    const page = await visit(join(folder, "_build/html"), "index.html", { expected: /SyntaxError|invalid theme mode/ });
    await assertLive(page);
    widths.push(await page.locator("article").evaluate((it) => [it.clientWidth, it.offsetLeft, getComputedStyle(it).font, it.querySelector("h1").clientHeight]));
  }
  assert.deepEqual(widths[1], widths[0]);
});

test("mdBook shows the element by additional-js, and its arrow keys do not turn the page", async () => {
  const folder = course("src/surprisal", {
    "book.toml": '[output.html]\nadditional-js = ["load.js"]\n',
    "load.js": 'import("./surprisal/surprisal.js");\n',
    "src/SUMMARY.md": "- [One](part/one.md)\n- [Two](two.md)\n",
    "src/part/one.md": `# One\n\n${ELEMENT}\n`,
    "src/two.md": "# Two\n",
  });
  conda(folder, "mdbook", "build");
  const page = await visit(join(folder, "book"), "part/one.html");
  await assertLive(page);
  await page.keyboard.press("ArrowRight");
  assert.match(await sentence(page), /256|97/);
  assert.match(page.url(), /one\.html$/);
});

test("JupyterLab shows the one-page file from beside a notebook, and index.html says to use that", async (context) => {
  const frame = (name) => `IFrame("surprisal/${name}.html#figure=dictionary&text=abab&fit=1", "100%", 480)`;
  const code = `from IPython.display import IFrame\ndisplay(${frame("one-page")}, ${frame("index")})`;
  const cell = { cell_type: "code", id: "a", source: code, metadata: {}, outputs: [], execution_count: null };
  const kernelspec = { name: "python3", display_name: "Python 3" };
  const folder = course("surprisal", { "notes.ipynb": JSON.stringify({ cells: [cell], metadata: { kernelspec }, nbformat: 4, nbformat_minor: 5 }) });
  const settings = Object.fromEntries(["CONFIG", "DATA", "RUNTIME"].map((name) => [`JUPYTER_${name}_DIR`, folderWith()]));
  const flags = "--no-browser --allow-root --ip=127.0.0.1 --port=18888 --LabApp.news_url=None --LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate --LabApp.extension_manager=readonly";
  const lab = spawn("jupyter-lab", flags.split(" "), { cwd: folder, env: { ...process.env, ...settings } });
  context.after(() => lab.kill() && once(lab, "exit"));
  let address;
  for await (const line of createInterface(lab.stderr)) if ((address = /http:\/\/127\S+token=\w+/.exec(line)?.[0])) break;
  lab.stderr.resume();

  const page = await newPage({ expected: /CORS|ERR_|40[34]|MIME|sandbox/ });
  await page.goto(address.replace("/lab", "/lab/tree/notes.ipynb"));
  await page.getByText("| Idle").waitFor();
  await page.locator(".jp-Notebook .cm-content").click();
  await page.keyboard.press("Control+Enter");
  await assertLive(page.frameLocator("iframe[src*=one-page]"));
  await page.frameLocator("iframe[src*=index]").getByText("use one-page.html").waitFor();
});
