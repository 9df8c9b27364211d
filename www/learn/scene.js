// A figure, and the paragraphs that set it as they pass. Each takes the figure's numbers while it is the current one.
import { kept, markDone } from "./progress.js";

/** How far down the room for reading a paragraph becomes the current one. */
const READING_LINE = 0.45;

/** These say what kind of figure it is, and are not the reader's to change. */
const FRAMING = ["v", "view", "figure", "mode", "step", "values", "hide", "controls", "locked"];

/** These are typed in a figure's box. Once the reader has typed, no paragraph sets them. */
const TYPED = ["text", "ranks"];

/** @type {(tag: string, properties: object) => HTMLElement} */
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** @param {string | null | undefined} link */
const pairs = (link) => [...new URLSearchParams(link ?? "")];

/**
 * @param {HTMLElement} scene
 * @param {number} index Its place among the page's.
 */
export function addScene(scene, index) {
  const figure = /** @type {HTMLElement} */ (scene.querySelector("figure"));
  const steps = /** @type {HTMLElement[]} */ ([...scene.querySelectorAll(".prose > *")]);
  let view = /** @type {HTMLElement} */ (figure.querySelector("surprisal-view"));
  view.setAttribute("values", "");
  const example = /** @type {HTMLElement} */ (view.cloneNode());
  const setters = /** @type {HTMLElement[]} */ ([...scene.querySelectorAll("[data-set], [data-then]")]);
  const settings = setters.flatMap((it) => [...pairs(it.dataset.set), ...pairs(it.dataset.then)]);
  const names = new Set(settings.map(([name]) => name));

  const work = kept("sessionStorage", `figure-${index}`);
  const link = create("a", { textContent: "Open this in the full view", hidden: true });
  const swap = create("button", { textContent: "Start again", hidden: !work.get() });
  figure.append(create("figcaption", { className: "figure-links" }));
  figure.lastElementChild?.append(swap, link);

  let [current, hasTyped] = [steps[0], false];
  /** Typing takes the figure's cursor away from the step that a paragraph speaks of. */
  let hasLeftStep = false;
  /** The reader's own figure, while the example is shown in its place. @type {HTMLElement | undefined} */
  let setAside;
  /** @type {Record<string, string>} */
  let values = {};

  /** @param {HTMLElement} step */
  const settingOf = (step) => {
    const pressed = /** @type {HTMLElement | null} */ (step.querySelector("[data-set][aria-pressed=true]"));
    return pressed?.dataset.set ?? ("answered" in step.dataset ? step.dataset.then : undefined) ?? step.dataset.set ?? "";
  };
  const fill = () => {
    if (hasLeftStep && view.hasAttribute("step")) return;
    // A guess's numbers belong to its answer.
    const isAhead = (/** @type {HTMLElement} */ step) => "then" in step.dataset && !("answered" in step.dataset);
    for (const step of steps.filter((it) => settingOf(it) === settingOf(current) && !isAhead(it))) {
      for (const place of /** @type {NodeListOf<HTMLElement>} */ (step.querySelectorAll("[data-value]"))) {
        place.textContent = values[place.dataset.value ?? ""] ?? "…";
      }
      const isReached = pairs(step.dataset.goal).map(([name, value]) => values[name] === value);
      if (isReached.length > 0 && !isReached.includes(false) && !step.querySelector(".reached")) {
        step.append(create("strong", { className: "reached", role: "status", textContent: "You have done it." }));
        if (scene.classList.contains("exercise")) markDone();
      }
    }
  };
  /** @param {HTMLElement} step */
  const enter = (step) => {
    current = step;
    steps.forEach((it) => it.classList.toggle("current", it === step));
    const wanted = new Map(pairs(settingOf(step)));
    hasLeftStep &&= wanted.get("step") === view.getAttribute("step");
    const before = view.outerHTML;
    for (const name of [...names].filter((name) => !TYPED.includes(name) || !hasTyped || setAside)) {
      const value = wanted.get(name) ?? example.getAttribute(name);
      if (value === null) view.removeAttribute(name);
      else if (value !== view.getAttribute(name)) view.setAttribute(name, value);
    }
    // A figure that the reader's typing has kept as it was has nothing new to report.
    if (hasTyped && values.link && view.outerHTML === before) fill();
  };
  const follow = () => {
    // On a narrow screen the figure stands above the text, and takes that part of the room.
    const [picture, words] = [figure, steps[0]].map((it) => it.getBoundingClientRect());
    const top = picture.left < words.right ? Math.min(picture.height, 0.6 * innerHeight) : 0;
    const line = top + READING_LINE * (innerHeight - top);
    const reached = steps.findLast((it) => it.getBoundingClientRect().top <= line) ?? steps[0];
    if (reached !== lastReached) enter((lastReached = reached));
  };
  /** @type {HTMLElement | undefined} */
  let lastReached;

  for (const [name, value] of pairs(work.get()).filter(([name]) => !FRAMING.includes(name) && (TYPED.includes(name) || !names.has(name)))) {
    hasTyped ||= TYPED.includes(name) && value !== example.getAttribute(name) && !settings.some((it) => it[0] === name && it[1] === value);
    view.setAttribute(name, value);
  }
  figure.addEventListener("input", () => (hasTyped = hasLeftStep = true));
  // Whoever reaches for the figure is following the invitation that is in sight.
  for (const name of ["pointerdown", "focusin"]) {
    figure.addEventListener(name, () => {
      const invitation = steps.find((it) => it.matches(".try") && it.getBoundingClientRect().top > 0 && it.getBoundingClientRect().bottom < innerHeight);
      if (invitation) enter(invitation);
    });
  }
  figure.addEventListener("change", (event) => {
    if (!(event instanceof CustomEvent)) return;
    work.set(event.detail.link);
    // What is changed in the example is then the reader's own.
    setAside = undefined;
    Object.assign(swap, { textContent: "Start again", hidden: view.hasAttribute("exercise") });
  });
  figure.addEventListener("surprisal-values", (event) => {
    values = /** @type {CustomEvent} */ (event).detail;
    const script = /** @type {HTMLScriptElement | null} */ (document.querySelector("script[src*='surprisal.js']"));
    if (script) Object.assign(link, { href: new URL(`index.html#${values.link}`, script.src), hidden: false });
    fill();
  });
  swap.addEventListener("click", () => {
    // An element that is put back has all that it had.
    const other = setAside ?? /** @type {HTMLElement} */ (example.cloneNode());
    setAside = setAside ? undefined : view;
    view.replaceWith((view = other));
    swap.textContent = setAside ? "Back to mine" : "Start again";
    enter(current);
  });
  for (const step of steps) {
    step.addEventListener("focusin", () => enter(step));
    step.addEventListener("click", ({ target }) => {
      const chosen = /** @type {Element} */ (target).closest("button[data-set]");
      if (chosen) step.querySelectorAll("button[data-set]").forEach((it) => (it.ariaPressed = String(it === chosen)));
      enter(step);
      // Where the figure stays as it was, it has nothing new to report.
      if (step.matches(".guess") && !("then" in step.dataset)) fill();
    });
  }
  for (const name of ["scroll", "resize"]) addEventListener(name, follow, { passive: true });
  follow();
}
