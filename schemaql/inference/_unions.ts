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

type HasMore<A, B, Turns extends 0[] = []> = [A] extends [never] ? false
  : [B] extends [never] ? true
  : Turns["length"] extends 100 ? false
  : HasMore<Exclude<A, LastOf<A>>, Exclude<B, LastOf<B>>, [...Turns, 0]>;

/** Whether `A` has more members than `B`. Counting is slow, so it gives `false` after 100 that differ. */
export type IsLarger<A, B> = HasMore<Exclude<A, B>, Exclude<B, A>>;
