// Reads a chapter as a reader does: by scrolling to a paragraph, and waiting for its figure.
import { newPage, settled, site } from "./harness.js";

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

export async function chapter(name, options) {
  const page = await newPage({ reducedMotion: "reduce", ...options });
  await page.addInitScript(() => addEventListener("surprisal-values", (event) => (event.target.reported = event.detail)));
  await page.goto(`${site.url}learn/${name}.html`);
  return page;
}

/** One of a chapter's scenes. `at` reads on to the paragraph that has some words, and answers it if it is a guess. */
export function scene(page, id) {
  const section = page.locator(`section#${id}`);
  const figure = section.locator("surprisal-view");
  let current;
  const numbers = async () => (await figureSettled(current), current.locator("[data-value]").allTextContents());
  return {
    figure,
    numbers,
    async at(words) {
      await read((current = paragraphs(section).filter({ hasText: words })));
      if (await current.locator("dl").count()) await answer(current);
      return numbers();
    },
    /** Types in the figure, over its text or after it. */
    async type(text, { isOver = true } = {}) {
      await figure.getByRole("textbox").first().press(isOver ? "Control+a" : "Control+End");
      await page.keyboard.type(text);
      return numbers();
    },
    /** All that the figure reports. */
    values: async () => (await figureSettled(current), figure.evaluate((it) => it.reported)),
    isReached: () => section.getByText("You have done it.").waitFor(),
  };
}
