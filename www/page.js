// Starts the app as a whole page.
import { guard } from "./failure.js";

const root = /** @type {HTMLElement} */ (document.getElementById("surprisal"));

guard(root, location.hash, async () => {
  // Imported here, so that a missing file gets a message too.
  const { start } = await import("./loader.js");
  (await start(location.hash)).mountPage(root, "");
});
