// What the reader has done. Guesses and finished chapters last; what was typed in a figure lasts as long as the tab.

const KEY = "surprisal.course.1.";

/** @param {string} path */
const chapterAt = (path) => path.replace(/\.html$/, "");

/**
 * Where storage is denied or full, the course works and keeps nothing.
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} name
 */
export function kept(storage, name, path = location.pathname) {
  const key = `${KEY}${chapterAt(path)}#${name}`;
  return {
    get() {
      try {
        return window[storage].getItem(key);
      } catch {
        return null;
      }
    },
    /** @param {string} value */
    set(value) {
      try {
        window[storage].setItem(key, value);
      } catch {
        // Nothing depends on it.
      }
    },
  };
}

export function showProgress() {
  for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll(".chapters a"))) {
    const isDone = kept("localStorage", "done", link.pathname).get() !== null;
    link.classList.toggle("done", isDone);
    if (isDone) link.title = "Done";
  }
}

export function markDone() {
  kept("localStorage", "done").set("1");
  showProgress();
}
