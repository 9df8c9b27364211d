// A picture of a part of the page, for places where no script runs.
import { domToPng } from "modern-screenshot";

/** In pixels. It goes into a snippet as text, so it is kept small. */
const WIDEST = 720;

/**
 * The library gives a box its text as an attribute, which a textarea does not show.
 * @param {Node} copy
 */
function fillBoxes(copy) {
  for (const box of /** @type {Element} */ (copy).querySelectorAll("textarea")) box.textContent = box.getAttribute("value");
}

/** @param {HTMLElement} element */
export const still = (element) =>
  domToPng(element, { scale: Math.min(1, WIDEST / element.clientWidth), font: false, timeout: 3000, style: { margin: "0" }, onCloneNode: fillBoxes });
