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
    });
  };
  choices.forEach((choice, place) => {
    const button = row.appendChild(Object.assign(document.createElement("button"), { textContent: choice.textContent, ariaPressed: "false" }));
    button.addEventListener("click", () => {
      answer.set(String(place));
      show(place);
    });
  });
  const list = /** @type {HTMLElement} */ (guess.querySelector("dl"));
  list.before(row, reasons);
  reasons.append(list);
  const earlier = Number(answer.get() ?? NaN);
  if (choices[earlier]) show(earlier);
}
