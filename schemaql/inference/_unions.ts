// Operations on the members of a union. The compiler chooses their order.

/** All the members at once. It is `unknown` if there are none. */
export type IntersectionOf<Union> =
  (Union extends unknown ? (member: Union) => void : never) extends
    (all: infer All) => void ? All : never;

type AsOverloads<Union> = IntersectionOf<
  Union extends unknown ? () => Union : never
>;

/** One member. The compiler infers from the last of several overloads. */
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

/** The items of a list as a union. Any other type stays as it is. */
export type Listed<List> = List extends readonly (infer Item)[] ? Item
  : List;
