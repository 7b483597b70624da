import { join } from "@std/path";
import { ROOT } from "./files.ts";

/** The flags that let a script outside the checkout import the library and the tests' packages. */
export const CONFIG = [
  "--quiet",
  "--config",
  join(ROOT, "deno.json"),
  "--import-map",
  join(ROOT, "scripts/import_map.json"),
];

export function command(program, args, options = {}) {
  return new Deno.Command(program, {
    args,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    ...options,
    env: { NO_COLOR: "1", ...options.env },
  });
}

export async function run(program, args, options) {
  const { code, stdout, stderr } = await command(program, args, options)
    .output();
  const decoder = new TextDecoder();
  return {
    code,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
  };
}

export function deno(args, options) {
  return run(Deno.execPath(), args, options);
}

/** Reads a child's stream up to each thing that a test waits for. */
export function listenTo(stream) {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  return {
    async until(pattern) {
      let found;
      while (!(found = pattern.exec(text))) {
        const { done, value } = await reader.read();
        if (done) {
          throw new Error(`The stream ended without ${pattern}:\n${text}`);
        }
        text += value;
      }
      text = text.slice(found.index + found[0].length);
      return found;
    },
    close: () => reader.cancel(),
  };
}

/** The result of a command that succeeds and prints nothing. */
export const SUCCESS = { code: 0, stdout: "", stderr: "" };
