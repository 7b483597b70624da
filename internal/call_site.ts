/** A place in the source. */
export interface CallSite {
  fileName: string;
  lineNumber: number;
  columnNumber: number;
  functionName: string | undefined;
}

/** Splits `file:line:column`. Searching from the end keeps this linear. */
function locate(text: string, functionName: string): CallSite | undefined {
  const second = text.lastIndexOf(":");
  const first = text.lastIndexOf(":", second - 1);
  if (first < 1 || !/^:\d+:\d+$/.test(text.slice(first))) return undefined;
  return {
    fileName: text.slice(0, first),
    lineNumber: Number(text.slice(first + 1, second)),
    columnNumber: Number(text.slice(second + 1)),
    functionName:
      functionName.replace(/^(global|module) code$|^<anonymous>$/, "") ||
      undefined,
  };
}

/** `at name (file:1:2)` or `at file:1:2`, as V8 and Bun write a frame. */
function v8Frame(frame: string): CallSite | undefined {
  frame = frame.replace(/^at (async )?/, "");
  const open = frame.indexOf(" (");
  if (open < 0 || !frame.endsWith(")")) return locate(frame, "");
  const place = frame.slice(open + 2, -1);
  // Evaluated code: `eval at outer (file:1:2), <anonymous>:3:4`.
  const inner = place.startsWith("eval at ") ? place.lastIndexOf(", ") + 2 : 0;
  return locate(place.slice(inner), frame.slice(0, open));
}

/** `name@file:1:2`, as Firefox and Safari write a frame. */
function atFrame(frame: string): CallSite | undefined {
  const at = frame.indexOf("@");
  return at < 0 ? undefined : locate(frame.slice(at + 1), frame.slice(0, at));
}

/** The first frame of a stack that has a position. */
export function parseCallSite(
  stack: unknown,
  header: string,
): CallSite | undefined {
  if (typeof stack !== "string") return undefined;
  // The message may hold lines that look like frames.
  const frames = stack.startsWith(header) ? stack.slice(header.length) : stack;
  const isV8 = frames.includes("\n    at ");
  for (const line of frames.split("\n")) {
    const site = isV8
      ? line.startsWith("    at ") ? v8Frame(line.trim()) : undefined
      : atFrame(line.trim());
    if (site) return site;
  }
  return undefined;
}
