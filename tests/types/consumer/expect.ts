export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends
  <T>() => T extends B ? 1 : 2 ? true : false;

/** `expect(value).is<Type>(true)` compiles only if that is exactly its type. */
export function expect<Actual>(_value: Actual) {
  return { is: <Expected>(same: Same<Actual, Expected>) => same };
}
