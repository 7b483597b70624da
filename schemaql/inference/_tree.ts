// Finds the definitions in a tree, as _collect.ts does. It never reads a member
// called `X.resolvers`, so that such a file can use the tree's own types.

/** One definition, and what it is called. */
export interface Part<Name = string, Path = string, Definition = unknown> {
  name: Name;
  /** Its keys, joined by `_`. */
  path: Path;
  definition: Definition;
}

type AnyDefinition = { model: string } | { kind: "scalar" };

/** A function, a list, a parsed document, and an object whose keys are not known. */
type IsOpaque<Value> = 0 extends 1 & Value ? true
  : Value extends
    CallableFunction | readonly unknown[] | { definitions: readonly unknown[] }
    ? true
  : Value extends object ? string extends keyof Value ? true : false
  : true;

type NameOf<Definition, Default> = Definition extends
  { name: infer Name extends string } ? string extends Name ? never : Name
  : Default;

type PartsAt<Value, Key extends string, Path extends string, Naming> =
  IsOpaque<Value> extends true ? never
    : Value extends AnyDefinition ?
        | Part<NameOf<Value, Naming extends "path" ? Path : Key>, Path, Value>
        | PartsIn<Value, Key, Path, Naming>
    : PartsIn<Value, Key, Path, Naming>;

type PartsIn<
  Node,
  Own extends string,
  Path extends string,
  Naming,
  Key = keyof Node,
> = Key extends `${string}.resolvers` | "model" ? never
  : Key extends keyof Node & string
    ? Key extends "resolvers" ? Node extends AnyDefinition
        // Resolvers, unless it is a type of that name.
        ? Node[Key] extends { model: string }
          ? PartsAt<Node[Key], Key, `${Path}_${Key}`, Naming>
        : never
      : Child<Node[Key], Key, Own, Path, Naming>
    : Child<Node[Key], Key, Own, Path, Naming>
  : never;

/** An index that is not a plain object stands under `index`, and is its folder. */
type Child<
  Value,
  Key extends string,
  Own extends string,
  Path extends string,
  Naming,
> = Path extends "" ? PartsAt<Value, Key, Key, Naming>
  : Key extends "index" ? PartsAt<Value, Own, Path, Naming>
  : PartsAt<Value, Key, `${Path}_${Key}`, Naming>;

/** A union of the definitions in a tree. */
export type PartsOf<Tree, Naming> = PartsIn<Tree, "", "", Naming>;
