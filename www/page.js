// Starts the app as a whole page.
import { guard } from "./failure.js";
import { holdOpening } from "./opening.js";

const root = /** @type {HTMLElement} */ (document.getElementById("surprisal"));
const abandonOpening = holdOpening(root);

guard(root, location.hash, async () => {
  try {
    // Imported here, so that a missing file gets a message too.
    const { start } = await import("./loader.js");
    (await start(location.hash)).mountPage(root, "");
  } catch (error) {
    abandonOpening();
    throw error;
  }
});
