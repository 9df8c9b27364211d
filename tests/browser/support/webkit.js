// WebKit, Safari's engine, under its own WebDriver on a display that nobody sees.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";

/** How WebDriver names an element. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

/**
 * On Linux, WebKit sends every thread a signal whenever it has compiled a function. Its x86-64 code sets the stack
 * pointer in two steps, and a signal between them overwrites the frame. That crashes about one run in thirty.
 * With these it compiles only what its interpreter cannot run, and under 1% as many signals meet compiled code.
 */
const NO_TIERING_UP = { JSC_thresholdForBBQOptimizeAfterWarmUp: "2000000000", JSC_useOMGJIT: "0" };

/** A crash is reported in its own words, and not as whatever is missing after it. */
const UNLESS_FAILED = `const failure = document.querySelector(".splash [role=alert]"); if (failure) throw new Error(failure.textContent);`;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** The first thing that `look` gives, once it gives anything. */
export async function until(look, what) {
  for (const end = Date.now() + 60_000; Date.now() < end; await setTimeout(50)) {
    const found = await look();
    if (found) return found;
  }
  assert.fail(`waited in vain for ${what}`);
}

export async function launchWebKit() {
  assert.ok(process.env.WEBKIT, "set WEBKIT to MiniBrowser's path, as scripts/test does");
  const port = await freePort();
  const driver = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, ...NO_TIERING_UP, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  const stop = () => process.kill(-driver.pid);
  const send = async (method, path, body) => {
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  let session;
  try {
    await until(() => send("GET", "/status").catch(() => undefined), "WebKitWebDriver");
    const alwaysMatch = { "webkitgtk:browserOptions": { binary: process.env.WEBKIT, args: ["--automation"] } };
    session = `/session/${(await send("POST", "/session", { capabilities: { alwaysMatch } })).sessionId}`;
  } catch (error) {
    stop();
    throw error;
  }
  const post = (path, body = {}) => send("POST", session + path, body);
  await post("/window/rect", { width: 1300, height: 820 });
  const evaluate = (script, ...args) => post("/execute/sync", { script: `${UNLESS_FAILED} return (${script})(...arguments)`, args });
  /** `find` runs in the page, and gives an element. */
  const element = async (find, ...args) => `/element/${(await until(() => evaluate(find, ...args), `${find} ${args}`))[ELEMENT]}`;
  return {
    evaluate,
    goto: (url) => post("/url", { url }),
    click: async (find, ...args) => post(`${await element(find, ...args)}/click`),
    press: (keys) => post("/actions", { actions: [{ type: "key", id: "keys", actions: [...keys].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]) }] }),
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    close: () => send("DELETE", session).finally(stop),
  };
}
