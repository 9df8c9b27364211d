// Reads a chapter as a reader does: by scrolling to a paragraph, and waiting for its figure.
import { settled } from "./site.js";

export const CHAPTERS = ["guessing", "surprise", "codewords", "intervals", "learning", "dictionaries", "sorting"];

export const paragraphs = (scope) => scope.locator(".prose > *");

/** Scrolls until the paragraph is the current one. */
export async function read(paragraph) {
  await paragraph.evaluate((it) => scrollBy(0, it.getBoundingClientRect().top - (innerWidth < 900 ? 0.68 : it.previousElementSibling ? 0.4 : 0.22) * innerHeight));
  await paragraph.and(paragraph.page().locator(".current")).waitFor();
  await figureSettled(paragraph);
}

export async function figureSettled(paragraph) {
  const scene = paragraph.locator("xpath=ancestor::section");
  await scene.locator(".figure-links a").waitFor();
  await paragraph.page().evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await settled(paragraph.page());
  await paragraph.page().evaluate(() => new Promise(requestAnimationFrame));
}

/** Gives a guess its right answer. */
export async function answer(guess) {
  await guess.getByRole("button", { name: await guess.locator("dt[data-right]").textContent(), exact: true }).click();
  await figureSettled(guess);
}
