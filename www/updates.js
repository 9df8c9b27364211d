// A site that has been published again no longer has this build's files.
import { build } from "./manifest.js";

/**
 * The name of the site's build, if that is not this one. It comes once `root` has reported its user's last change.
 * @param {ParentNode} root
 * @returns {Promise<string | undefined>}
 */
export async function newerBuild(root) {
  const published = await Promise.resolve("build.json").then((name) => fetch(new URL(name, import.meta.url), { cache: "no-store" })).then((it) => it.json()).catch(() => undefined);
  if (!/^[\da-f]{8}$/.test(published?.build) || published.build === build) return undefined;
  while (root.querySelector("[data-unreported]")) await new Promise((resolve) => setTimeout(resolve, 50));
  return published.build;
}
