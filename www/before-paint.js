// A classic script, so that it runs before the first paint. index.html has the opening screen in it, and this shows
// that only to a visitor who will get it. The downloads start here too, once the picture needs the line no more.
// Some hosts load every script that they find, and only index.html has a record.
if (document.currentScript?.dataset.record !== undefined) {
  // A file on disk, or in a sandbox, may be unable to import anything.
  addEventListener("error", ({ target }) => origin === "null" && target instanceof HTMLScriptElement && location.replace(`one-page.html${location.hash}`), true);
  const untouched = decodeURIComponent(document.currentScript.dataset.record);
  /** The count of links opened makes no difference to the screen. @param {string} record */
  const work = (record) => record.replace(/&links=\d+/, "");
  let isOpening = location.hash.length <= 1 && location.protocol !== "file:" && self === top;
  try {
    // Somebody who writes by switch or by gaze has no way to reach Dasher's tab.
    if (isOpening && /input=(\w+-switch|gaze)|dwell=true/.test(localStorage.getItem("surprisal.dasher.1.settings") ?? "")) {
      history.replaceState(null, "", "#view=dasher");
      isOpening = false;
    }
    isOpening &&= typeof WebAssembly === "object" && CSS.supports("color", "light-dark(#000, #fff)") && work(sessionStorage.getItem("surprisal.work.1") ?? untouched) === work(untouched);
  } catch {
    // Where there is no storage, there is no earlier work.
  }
  document.documentElement.toggleAttribute("data-opening", isOpening);
  const download = (/** @type {string} */ id) => document.head.append(/** @type {HTMLTemplateElement} */ (document.getElementById(id)).content);
  // `autofocus` would put the caret before the text, and a key may come before any module has.
  const parsing = new MutationObserver(() => {
    const box = /** @type {HTMLTextAreaElement | null} */ (document.querySelector("#opening:has(.transport) textarea"));
    if (!box) return;
    parsing.disconnect();
    box.focus({ preventScroll: true });
    box.setSelectionRange(box.textLength, box.textLength);
    ["downloads", "opening-downloads"].forEach(download);
  });
  if (isOpening) parsing.observe(document, { childList: true, subtree: true });
  else download("downloads");
}
