/** What a block string would change: its own end, control characters, and outer space. */
const NOT_FOR_A_BLOCK = /"""|[^\t\n\P{Cc}]|^\s|\s$/u;

/** Text as `#` lines. */
export function printComment(text: string, indent = ""): string {
  if (!text) return "";
  return text.split(/\r\n?|\n/).map((line) =>
    `${indent}#${line && " "}${line}\n`
  ).join("");
}

/** A description, as the lines that go above what it describes. */
export function printDescription(text: string, indent = ""): string {
  if (!text) return "";
  if (!text.includes("\n") || NOT_FOR_A_BLOCK.test(text)) {
    return `${indent}${JSON.stringify(text)}\n`;
  }
  const lines = indent ? text.replace(/\n(?!\n)/g, `\n${indent}`) : text;
  return `${indent}"""\n${indent}${lines}\n${indent}"""\n`;
}
