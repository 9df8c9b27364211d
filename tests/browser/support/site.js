// A browser, and the built site on loopback under a sub-path.
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import sirv from "sirv";

export const DIST = fileURLToPath(new URL("../../../dist/", import.meta.url));
const SUB_PATH = "/courses/coding";

/** `intercept(request, response)` may set headers, or answer and return true. */
export async function serve(intercept = () => false, folder = DIST) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    response.setHeader("Access-Control-Allow-Origin", "*");
    if (intercept(request, response) === true) return;
    if (!request.url.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  server.unref();
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, url: `${origin}${SUB_PATH}/`, close: () => server.close().closeAllConnections() };
}

export function launch(flags = []) {
  if (!process.env.CHROMIUM) throw new Error("set CHROMIUM to the browser's path, as scripts/test does");
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-gpu", "--disable-quic", ...flags] });
}

/** Waits until the codecs have caught up and the pictures have stopped moving. */
export async function settled(page) {
  await page.locator(".app").first().waitFor();
  // Playwright would soon look only twice a second, so the first ten seconds are waited out in the page.
  await page.evaluate(async () => {
    const roots = [document, ...[...document.querySelectorAll("surprisal-view")].map((it) => it.shadowRoot)];
    const isBusy = () => roots.some((root) => root?.querySelector("[data-busy], [data-moving]"));
    await new Promise(requestAnimationFrame);
    for (let look = 0; look < 500 && isBusy(); look++) await new Promise((resolve) => setTimeout(resolve, 20));
  });
  await page.locator("[data-busy], [data-moving]").first().waitFor({ state: "detached" });
}

/** A link from its parameters, or from text that is one already. */
export const hash = (link) => `#${typeof link === "string" ? link : new URLSearchParams(link)}`;

/** The path in the site of the file that a request is for. */
export const siteFile = (request) => request.url.replace(`${SUB_PATH}/`, "").split("?")[0] || "index.html";
