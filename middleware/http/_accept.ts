/** Whether `Accept` names problem details, and ranks plain JSON no higher. */
export function prefersProblem(accept: string | null | undefined): boolean {
  if (!accept) return false;
  const weights = new Map<string, number>();
  for (const range of accept.toLowerCase().split(",")) {
    const [type = "", ...parameters] = range.split(";").map((it) => it.trim());
    const weight = parameters.find((it) => it.startsWith("q="));
    weights.set(type, weight ? Number(weight.slice(2)) : 1);
  }
  const problem = weights.get("application/problem+json");
  const anything = weights.get("application/*") ?? weights.get("*/*") ?? 0;
  const json = weights.get("application/json") ?? anything;
  return problem === undefined
    ? anything > json
    : problem > 0 && problem >= json;
}
