// Scratch folders, the programs that are run in them, and what they build.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { serve } from "./site.js";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "surprisal-"));
after(() => rmSync(scratch, { recursive: true }));

/** A new folder that holds these files, by path. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "folder-"));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

export const run = (folder, command, ...words) => execFileSync(command, words, { cwd: folder, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26 });

/** Serves a folder on an origin of its own. */
export function serveFolder(folder) {
  const files = sirv(folder, { dev: true });
  return serve((request, response) => {
    if (request.url === "/favicon.ico") response.writeHead(204).end();
    else files(request, response);
    return true;
  });
}

/** Unpacks the npm package by hand beside its dependencies, so that no network is needed. Returns where, and its manifest. */
export function installPackage(folder) {
  const installed = join(folder, "node_modules/surprisal");
  mkdirSync(installed, { recursive: true });
  const archive = run(folder, "npm", "pack", "--ignore-scripts", "--silent", ROOT).trim();
  run(folder, "tar", "-xzf", archive, "-C", installed, "--strip-components=1");
  const manifest = JSON.parse(readFileSync(join(installed, "package.json")));
  for (const name of Object.keys(manifest.dependencies)) symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  return { installed, manifest };
}
