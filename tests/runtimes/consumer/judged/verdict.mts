// Compiles only if each of our types is the one that graphql-codegen has written.

import type { Infer, InferOptions } from "@barback/kit/schemaql";
import type * as both from "./both.mjs";
import type * as input from "./input.mjs";
import type * as none from "./none.mjs";
import type { tree } from "./tree.mjs";

type Ours<NonNull extends InferOptions["nonNull"]> = Infer<
  typeof tree,
  { nonNull: NonNull; scalars: { Day: Date } }
>;

/** Assignability overlooks an optional key that one side lacks, so all are made required. */
type Strict<T> = T extends Date | string ? T
  : { [Key in keyof T]-?: [Strict<T[Key]>, undefined extends T[Key] ? 1 : 0] };

declare function same<A, B>(
  verdict: [Strict<A>, Strict<B>] extends [Strict<B>, Strict<A>] ? true : false,
): void;

same<Ours<"input">["Size"], input.Size>(true);
same<Ours<"input">["Found"], input.Found>(true);
same<Ours<"input">["Filter"], input.Filter>(true);
same<Ours<"input">["Key"], input.Key>(true);
same<Ours<"input">["Book"], input.Book>(true);
same<Ours<"input">["InputBook"], input.InputBook>(true);
same<Ours<"input">["PatchBook"], input.PatchBook>(true);
same<Ours<"input">["Author"], input.Author>(true);
same<Ours<"input">["InputAuthor"], input.InputAuthor>(true);
same<Ours<"input">["Secret"], input.Secret>(true);
same<Ours<"input">["Query"], input.Query>(true);
same<Ours<"input">["Mutation"], input.Mutation>(true);
same<Ours<"input">["Subscription"], input.Subscription>(true);

same<Ours<"both">["Book"], both.Book>(true);
same<Ours<"both">["InputBook"], both.InputBook>(true);
same<Ours<"both">["PatchBook"], both.PatchBook>(true);
same<Ours<"both">["Author"], both.Author>(true);
same<Ours<"both">["InputAuthor"], both.InputAuthor>(true);
same<Ours<"both">["Query"], both.Query>(true);

same<Ours<"none">["Book"], none.Book>(true);
same<Ours<"none">["InputBook"], none.InputBook>(true);
same<Ours<"none">["PatchBook"], none.PatchBook>(true);
same<Ours<"none">["Author"], none.Author>(true);
same<Ours<"none">["InputAuthor"], none.InputAuthor>(true);
same<Ours<"none">["Query"], none.Query>(true);

// @ts-expect-error: this check can fail
same<Ours<"input">["Book"], both.Book>(true);
// @ts-expect-error: and it sees a missing optional field
same<Omit<Ours<"input">["Book"], "rank">, input.Book>(true);
