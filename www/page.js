// Starts the app as a whole page.
import { guard } from "./failure.js";
import { holdOpening } from "./opening.js";
import { newerBuild } from "./updates.js";

/** The build for which this tab last reloaded itself. */
const RENEWED = "surprisal.renewed";

const root = /** @type {HTMLElement} */ (document.getElementById("surprisal"));
const abandonOpening = holdOpening(root);

/** Reloads the page if the site has a newer build, which finds the user's work in the tab. True if it does. */
async function renew() {
  const newer = await newerBuild(root);
  // A long file would not outlast that. And where a cache goes on giving the old page, once is enough.
  if (!newer || /[#&]file=/.test(location.hash)) return false;
  try {
    if (sessionStorage.getItem(RENEWED) === newer) return false;
    sessionStorage.setItem(RENEWED, newer);
  } catch {
    // Nor would the rest, with no storage.
    return false;
  }
  // What was typed before the app had started is in no storage.
  const typed = /** @type {HTMLTextAreaElement | null} */ (document.querySelector(".opening.edited textarea"));
  if (typed) history.replaceState(null, "", `#${new URLSearchParams({ text: typed.value })}`);
  location.reload();
  return true;
}

guard(root, location.hash, async () => {
  try {
    // Imported here, so that a missing file gets a message too.
    const { failures, start } = await import("./loader.js");
    (await start(location.hash)).mountPage(root, "");
    failures.addEventListener("error", renew);
  } catch (error) {
    if (await renew()) return;
    abandonOpening();
    throw error;
  }
});
