// Makes a page of prose and figures into a chapter. docs/lecturer/course.md has the attributes that it reads.
import { addGuess } from "./guess.js";
import { markDone, showProgress } from "./progress.js";
import { addScene } from "./scene.js";

document.documentElement.classList.add("live");
showProgress();
document.querySelectorAll(".guess").forEach((guess, index) => addGuess(/** @type {HTMLElement} */ (guess), index));
document.querySelectorAll(".scene").forEach((scene, index) => addScene(/** @type {HTMLElement} */ (scene), index));

document.addEventListener("surprisal-score", (event) => /** @type {CustomEvent} */ (event).detail.done && markDone());
document.querySelector("a[rel=next]")?.addEventListener("click", markDone);
