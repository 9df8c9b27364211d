// The exports, opened in LibreOffice.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { download } from "../browser/support/download.js";
import { folderWith, run } from "../browser/support/folders.js";
import { button, open, panel, rows, unfold } from "../browser/support/harness.js";

/** What a panel exports, converted. Gives the folder. */
async function converted(page, name, format, target, ...flags) {
  await panel(page, name).getByRole("button", { name: /^Export/ }).click();
  const file = `export.${format.toLowerCase()}`;
  const folder = folderWith({ [file]: (await download(page, () => button(page, format).click())).bytes });
  run(folder, "soffice", `-env:UserInstallation=file://${folderWith()}`, "--headless", ...flags, "--convert-to", target, file);
  return folder;
}

test("Calc takes a CSV's symbols and codewords for the text that they are", async () => {
  const page = await open({ view: "codes", method: "huffman", alphabet: "characters", text: '====++é"@-1' });
  const shown = await rows(await unfold(page, "Code table"));
  const folder = await converted(page, "Code table", "CSV", "html", "--infilter=CSV:44,34,76");
  await page.setContent(readFileSync(join(folder, "export.html"), "utf8").replace(/<link[^>]*>/g, ""));
  const [headings, ...opened] = await rows(page);
  const column = (name) => opened.map((row) => row[headings.findIndex((it) => name.test(it))]);
  assert.deepEqual(opened.map((row) => row[0].replace(/^'/, "")), shown.map((row) => row[0]));
  assert.ok(column(/^codeword/i).some((it) => /^0\d/.test(it)));
  column(/^codeword/i).forEach((codeword, index) => assert.ok(shown[index].includes(codeword), codeword));
});

test("Draw shows an SVG's labels and colours", async () => {
  for (const [link, name, label] of [["view=codes&method=huffman&probabilities=sun=5 rain=3 fog=1", "Tree", "rain"], ["view=intervals&method=laplace&text=quiz", "Nested intervals", "q"]]) {
    const folder = await converted(await open(link), name, "SVG", "pdf");
    assert.ok(run(folder, "pdftotext", "export.pdf", "-").includes(label), name);
    run(folder, "pdftoppm", "-r", "40", "-singlefile", "export.pdf", "page");
    const pixels = readFileSync(join(folder, "page.ppm")).subarray(20);
    assert.ok(pixels.filter((it) => it < 40).length < pixels.length / 20 && new Set(pixels).size > 30, name);
  }
});
