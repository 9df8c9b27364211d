// A picture of a part of the page, for places where no script runs.
import { domToPng } from "modern-screenshot";

/** In pixels. It goes into a snippet as text, so it is kept small. */
const WIDEST = 720;

/** @param {Node} copy */
function tidy(copy) {
  if (!(copy instanceof HTMLElement)) return;
  copy.style.scrollbarWidth = "none";
  // The library gives a box its text as an attribute, which a textarea does not show.
  if (copy instanceof HTMLTextAreaElement) copy.textContent = copy.getAttribute("value");
}

/** @param {HTMLElement} element */
export const still = (element) =>
  domToPng(element, { scale: Math.min(1, WIDEST / element.clientWidth), font: false, timeout: 3000, style: { margin: "0" }, onCloneEachNode: tidy });
