/** Names longer than this are not compared: the cost is their product. */
const MAX_COMPARED = 100;

/** The edits from `a` to `b`, with a swap of neighbours as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] &&
        a[i - 2] === b[j - 1];
      row[j] = Math.min(
        last[j]! + 1,
        row[j - 1]! + 1,
        last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2]! + 1 : Infinity,
      );
    }
    [older, last] = [last, row];
  }
  return last[b.length]!;
}

/** The candidate most like `name`, if it is at most `limit` edits away. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  limit: number = Math.max(2, name.length / 3),
): string | undefined {
  const wanted = name.slice(0, MAX_COMPARED).toLowerCase();
  let best: string | undefined;
  for (const candidate of candidates) {
    const other = candidate.slice(0, MAX_COMPARED).toLowerCase();
    if (Math.abs(other.length - wanted.length) > limit) continue;
    const edits = distance(wanted, other);
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** "Did you mean 'x'?", or else the choices. */
export function suggest(name: string, candidates: readonly string[]): string {
  const best = nearest(name, candidates);
  if (best !== undefined) return `Did you mean '${best}'?`;
  const listed = candidates.slice(0, 12).map((it) => `'${it}'`).join(", ");
  return `Use one of ${listed}${candidates.length > 12 ? " and so on" : ""}.`;
}
