// `path.matchesGlob` is missing from Node 20.16, and experimental until 22.20.

const PIECE = /\*\*\/|\*\*|\[[!^]?[^\]]+\]|\{[^{}]*\}|\\?./gsu;

function pieceToSource(piece: string): string {
  if (piece === "**/") return "(?:.*/)?";
  if (piece === "**") return ".*";
  if (piece === "*") return "[^/]*";
  if (piece === "?") return "[^/]";
  if (/^\[.+\]$/s.test(piece)) return piece.replace(/^\[[!^]/, "[^/");
  if (/^\{.*\}$/s.test(piece)) {
    return `(?:${piece.slice(1, -1).split(",").map(toSource).join("|")})`;
  }
  const character = piece.replace(/^\\(?=.)/s, "");
  return character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
}

function toSource(glob: string): string {
  return glob.replace(PIECE, pieceToSource);
}

/** What a glob matches of relative paths. It throws for a range such as `[z-a]`. */
export function globToRegExp(glob: string): RegExp {
  const bare = glob.replace(/^(\.\/)+|\/+$/g, "");
  return new RegExp(`^${toSource(bare)}$`, "su");
}
