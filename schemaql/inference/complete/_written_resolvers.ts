// The resolvers that a folder or some maps provide. It mirrors _find_owners.ts, and is
// the only file that reads `X.resolvers`.

import type { AnySchema, At } from "../schema/_schema.ts";
import type { Part, SdlFile } from "../schema/_tree.ts";
import type { Listed } from "../_unions.ts";

/** Resolvers that the compiler can see. */
export interface Provided<ByType = unknown, IsFolder = boolean> {
  /** For each type, a union of the objects that hold its resolvers. */
  byType: ByType;
  /** Whether `schemaConfig()` binds them. Only it shares an interface's resolvers, and resolves errors. */
  isFolder: IsFolder;
}

type ValueAt<Beside> = Beside extends [infer Node, infer Key]
  ? Node[Key & keyof Node]
  : never;

/** Anything but `undefined`. */
export type Defined = NonNullable<unknown> | null;

/** The keys that are sure to be there. This also works without `strictNullChecks`. */
export type SureKeys<Value, Key = keyof Value> = Key extends string
  ? Value extends Record<Key, Defined> ? Key : never
  : never;

/** Some resolvers of one type. The compiler matches an interface much faster than a tuple. */
interface Entry<Name = unknown, Resolvers = unknown> {
  name: Name;
  resolvers: Resolvers;
}

type Entries<Map, Name extends keyof Map = SureKeys<Map> & keyof Map> =
  Name extends unknown ? Entry<Name, Map[Name]> : never;

type EntriesOfEach<Maps> = Maps extends unknown ? Entries<Maps> : never;

/** A union of `Entry`. */
type EntriesBeside<Parts> = Parts extends
  Part<infer Name, unknown, infer Definition, infer Beside>
  ? [Beside] extends [never] ? never
  : Definition extends SdlFile<infer Namesake>
    ? Entry<Namesake, ValueAt<Beside>> | EntriesOfEach<ValueAt<Beside>>
  : Entry<Name, ValueAt<Beside>>
  : never;

type Table<Entries> = {
  [Each in Extract<Entries, Entry<string>> as Each["name"]]: Each["resolvers"];
};

/**
 * The resolvers in a folder's own files.
 * @internal
 */
export type InFolder<S extends AnySchema> = Provided<
  Table<EntriesBeside<S["parts"]>>,
  true
>;

/**
 * The resolvers in one map, or in a list of maps.
 * @internal
 */
export type InMaps<Maps> = Provided<Table<EntriesOfEach<Listed<Maps>>>, false>;

/** Maps whose server copies an interface's field resolvers to its types. */
export interface Inheriting {
  inherits: true;
}

/** A union of the objects that hold the resolvers of these types. */
export type ResolversOf<P extends Provided, Name> = At<P["byType"], Name>;

type KeysOfEach<Objects> = 0 extends 1 & Objects ? string
  : Objects extends unknown ? SureKeys<Objects>
  : never;

/** The keys of the resolvers of these types. */
export type KeysOf<P extends Provided, Name> = KeysOfEach<ResolversOf<P, Name>>;
