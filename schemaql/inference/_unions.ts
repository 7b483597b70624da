// The members of a union one by one, in an order that is the compiler's own.

/** All the members at once. It is `unknown` if there are none. */
export type IntersectionOf<Union> =
  (Union extends unknown ? (member: Union) => void : never) extends
    (all: infer All) => void ? All : never;

type AsOverloads<Union> = IntersectionOf<
  Union extends unknown ? () => Union : never
>;

/** One member: of overloads, the compiler reads the last. */
export type LastOf<Union> = AsOverloads<Union> extends () => infer Last ? Last
  : never;

/** All of them, as a tuple. */
export type ListOf<Union, List extends unknown[] = []> = [Union] extends [never]
  ? List
  : ListOf<Exclude<Union, LastOf<Union>>, [LastOf<Union>, ...List]>;
