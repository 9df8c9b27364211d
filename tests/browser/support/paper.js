// What a page looks like when it is printed.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { folderWith, run } from "./folders.js";

/** For each sheet: its words, and how many pixels have the zoom's hues or the tints' orange. */
export async function printedSheets(page, options = {}) {
  const folder = folderWith({ "page.pdf": await page.pdf(options) });
  const texts = run(folder, "pdftotext", "-layout", "page.pdf", "-").split("\f");
  run(folder, "pdftoppm", "-r", "50", "page.pdf", "sheet");
  return readdirSync(folder).filter((name) => name.endsWith(".ppm")).sort().map((name, index) => {
    const file = readFileSync(join(folder, name));
    const [header] = /^P6\s\d+\s\d+\s255\s/.exec(file.toString("latin1", 0, 40));
    const sheet = { text: texts[index].replace(/\s+/g, " "), orange: 0, cool: 0 };
    for (let at = header.length; at < file.length; at += 3) {
      const [red, green, blue] = file.subarray(at, at + 3);
      sheet.orange += red > 230 && red - blue > 60 && green > blue;
      sheet.cool += blue - red > 30 && blue > 200 && red > 120;
    }
    return sheet;
  });
}
