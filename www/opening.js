// The opening screen that the build has drawn. It stands over the live page until that has caught up, or until the
// visitor does something, and then hands over what they have typed or clicked.

/** In milliseconds. The picture was drawn for a size near this one, and the difference fades away. */
const FADE = 200;

/** @param {Element} button */
const nameOf = (button) => button.ariaLabel ?? button.textContent;

/**
 * Gives the function that ends it at once, for a page that has failed to start.
 * @param {HTMLElement} root Where the live page will be.
 */
export function holdOpening(root) {
  const opening = document.getElementById("opening");
  const box = opening?.querySelector("textarea");
  if (!opening || !box || !document.documentElement.hasAttribute("data-opening")) {
    opening?.remove();
    return () => {};
  }
  /** @type {((live: Element) => void) | undefined} */
  let replay;
  let isComposing = false;
  const isEdited = () => box.value !== box.defaultValue;
  const markEdited = () => opening.classList.toggle("edited", isEdited());
  markEdited();
  box.addEventListener("input", markEdited);
  box.addEventListener("compositionstart", () => (isComposing = true));
  box.addEventListener("compositionend", () => (isComposing = false));
  opening.addEventListener("click", ({ target }) => {
    const button = /** @type {Element} */ (target).closest("button");
    if (button) replay = (live) => [...live.querySelectorAll("button")].find((it) => nameOf(it) === nameOf(button))?.click();
  });
  opening.querySelector("select")?.addEventListener("change", ({ target }) => {
    const { value } = /** @type {HTMLSelectElement} */ (target);
    replay = (live) => [...live.querySelectorAll("button")].find((it) => nameOf(it) === value)?.click();
  });
  root.inert = true;

  const end = () => {
    root.inert = false;
    document.documentElement.removeAttribute("data-opening");
  };
  /** @param {HTMLTextAreaElement} live */
  const handOver = (live) => {
    const { value, selectionStart, selectionEnd } = box;
    const hadFocus = document.activeElement === box;
    end();
    if (hadFocus) live.focus({ preventScroll: true });
    live.value = value;
    live.setSelectionRange(selectionStart, selectionEnd);
    if (isEdited()) live.dispatchEvent(new InputEvent("input", { bubbles: true }));
    replay?.(root);
    Object.assign(opening, { inert: true, ariaHidden: "true" }).classList.add("leaving");
    const isStill = isEdited() || replay || matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (isStill) opening.remove();
    else opening.animate({ opacity: 0 }, FADE).finished.then(() => opening.remove());
  };
  const abandon = () => {
    if (isEdited()) root.prepend(box);
    end();
    opening.remove();
  };
  const look = () => {
    if (!opening.isConnected) return;
    // A crash puts its message in the place of the root.
    if (!root.isConnected) return abandon();
    const live = root.querySelector("textarea");
    const hasCaughtUp = !root.querySelector("[data-busy], [data-moving], canvas:not([width])");
    if (live?.value && !isComposing && (hasCaughtUp || isEdited() || replay)) handOver(live);
    else requestAnimationFrame(look);
  };
  look();
  return abandon;
}
