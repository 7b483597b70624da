// Which types a schema uses as results, and which as inputs.

import type { ArgumentsOf } from "../parse/_arguments.ts";
import type { AnySchema, NamesOfKind, Resolve, TypeNamed } from "./_schema.ts";
import type { HasTwin, TwinFields } from "./_twins.ts";

/** The names that some fields have in their types. */
export type NamedBy<Fields> = Fields["named" & keyof Fields];

type FieldsOf<S extends AnySchema, Name> = Name extends unknown
  ? TypeNamed<S, Name>["fields"]
  : never;

/** Those of the names that a field returns. No field is read if there are no names. */
export type UsedAsResult<S extends AnySchema, Names> = [Names] extends [never]
  ? never
  : Extract<
    Names,
    Resolve<S, NamedBy<FieldsOf<S, NamesOfKind<S, "type" | "interface">>>>
  >;

type ObjectOfTwin<S extends AnySchema, Name> = Name extends S["names"] ? Name
  : Name extends `${"Input" | "Patch"}${infer Of}` ? Resolve<S, Of>
  : Name;

type InsideTwins<S extends AnySchema, Name> = Name extends unknown
  ? HasTwin<S, Name> extends true ? Resolve<S, NamedBy<TwinFields<S, Name>>>
  : never
  : never;

/** These names, and all that their generated input types hold. */
type WithTwins<S extends AnySchema, Names, Seen = never> = [Names] extends
  [never] ? Seen
  : WithTwins<S, Exclude<InsideTwins<S, Names>, Seen | Names>, Seen | Names>;

type InputFields<S extends AnySchema> =
  | ArgumentsOf<FieldsOf<S, S["names"]>>
  | FieldsOf<S, S["inputs"]>;

/** Those of the names that an argument or an input field has. */
export type UsedAsInput<S extends AnySchema, Names> = [Names] extends [never]
  ? never
  : Extract<
    Names,
    WithTwins<S, ObjectOfTwin<S, Resolve<S, NamedBy<InputFields<S>>>>>
  >;
