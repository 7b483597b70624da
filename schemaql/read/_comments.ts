import type { Location, Token } from "graphql";

function isComment(token: Token | null): boolean {
  return token?.kind === "Comment";
}

/** A comment after one of these tokens belongs to the next member. */
const OPENERS: readonly string[] = ["{", "("];

/** The comments on the lines right above a member, and the comment after the member. */
export function commentOf({ startToken, endToken }: Location): string {
  let text = "";
  let { line, prev: above } = startToken;
  while (above && isComment(above) && above.line === line - 1) {
    const before: Token = above.prev!;
    // A comment that shares its line with a member belongs to that member.
    if (before.line === above.line && !OPENERS.includes(before.kind)) break;
    text = join(above.value, text);
    [line, above] = [above.line, before];
  }
  const after = endToken.next?.kind === "}"
    ? endToken.next.next
    : endToken.next;
  return after && isComment(after) && after.line === endToken.line
    ? join(text, after.value)
    : text;
}

function join(first: string, second: string): string {
  const [a, b] = [first.trim(), second.trim()];
  return a && b ? `${a}\n${b}` : a || b;
}
