// The page's code is packed at build time. That is a fifth smaller than gzip, which many hosts do not apply to it anyway.
import { execFileSync } from "node:child_process";

/**
 * Code has no alignment, and the decoder sets aside as much memory as the dictionary has.
 * @param {Uint8Array} bytes
 * @param {boolean} isQuick
 */
export function packed(bytes, isQuick) {
  const filter = `dict(id=lzma.FILTER_LZMA2, preset=${isQuick ? 0 : 9}, dict_size=1 << 20, lc=4, pb=0)`;
  const program = `import lzma, sys; sys.stdout.buffer.write(lzma.compress(sys.stdin.buffer.read(), check=lzma.CHECK_NONE, filters=[${filter}]))`;
  return execFileSync("python3", ["-c", program], { input: bytes, maxBuffer: Infinity });
}
