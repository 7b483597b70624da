// A field's arguments. They are read only when a program asks for them.

import type { DeclaredFields } from "./_declarations.ts";
import type { ReadArguments } from "./_grammar.ts";

type FieldsIn<Args> = Args extends string
  ? Extract<ReadArguments<Args>, unknown[]>[0]
  : DeclaredFields<Args>;

type ArgsIn<Fields> = Fields extends { args: infer Args } ? Args : never;

/** The arguments of some fields, as a union of `Field`. */
export type ArgumentsOf<Fields> = FieldsIn<ArgsIn<Fields>>;

/** The table whose keys carry the JSDoc of a field's arguments, or `unknown`. */
export type ArgumentDocs<F> = [ArgsIn<F>] extends [string] ? unknown
  : ArgsIn<F>;

/** Whether the arguments of any of these fields have a syntax error. */
export type HasUnreadArguments<Fields> = unknown extends
  ReadArguments<ArgsIn<Fields>> ? true : false;
