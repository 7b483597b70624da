import { ensureDir } from "@std/fs";
import { dirname, fromFileUrl, join } from "@std/path";

export const ROOT = fromFileUrl(new URL("../../", import.meta.url));

/** A temporary folder with these files, for an `await using` block. */
export async function folder(files = {}) {
  const path = await Deno.realPath(
    await Deno.makeTempDir({ prefix: "barback-" }),
  );
  const write = async (name, content) => {
    await ensureDir(dirname(join(path, name)));
    await Deno.writeFile(
      join(path, name),
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  };
  for (const [name, content] of Object.entries(files)) {
    await write(name, content);
  }
  return {
    path,
    write,
    at: (name) => join(path, name),
    read: (name) => Deno.readTextFile(join(path, name)),
    [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }),
  };
}

export function utf16(text) {
  return new Uint8Array(
    Uint16Array.from(`\ufeff${text}`, (it) => it.charCodeAt(0)).buffer,
  );
}
