// A question whose choices become buttons. A choice gets its reason, and a wrong one the right one's too.
import { kept } from "./progress.js";

/**
 * @param {HTMLElement} guess
 * @param {number} index Its place among the page's.
 */
export function addGuess(guess, index) {
  const [choices, answer] = [[...guess.querySelectorAll("dt")], kept("localStorage", `guess-${index}`)];
  const row = Object.assign(document.createElement("div"), { className: "choices" });
  const reasons = Object.assign(document.createElement("div"), { role: "status" });

  /** @param {number} chosen */
  const show = (chosen) => {
    guess.dataset.answered = "";
    choices.forEach((choice, place) => {
      const isShown = place === chosen || choice.hasAttribute("data-right");
      for (const part of [choice, choice.nextElementSibling]) part?.classList.toggle("shown", isShown);
      choice.classList.toggle("chosen", place === chosen);
      row.children[place].ariaPressed = String(place === chosen);
      row.children[place].className = choice.hasAttribute("data-right") ? "right" : place === chosen ? "wrong" : "";
    });
  };
  /** Scrolls on as far as the reasons need, while the choices stay clear of the figure. */
  const reveal = () => {
    const hidden = guess.getBoundingClientRect().bottom - innerHeight;
    const room = row.getBoundingClientRect().top - parseFloat(getComputedStyle(row).scrollMarginTop);
    const behavior = matchMedia("(prefers-reduced-motion: reduce)").matches ? "instant" : "smooth";
    scrollBy({ top: Math.max(0, Math.min(hidden, room)), behavior });
  };
  choices.forEach((choice, place) => {
    const button = row.appendChild(Object.assign(document.createElement("button"), { textContent: choice.textContent, ariaPressed: "false" }));
    button.addEventListener("click", () => {
      answer.set(String(place));
      show(place);
      reveal();
    });
  });
  const list = /** @type {HTMLElement} */ (guess.querySelector("dl"));
  list.before(row, reasons);
  reasons.append(list);
  const earlier = Number(answer.get() ?? NaN);
  if (choices[earlier]) show(earlier);
}
