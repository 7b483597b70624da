/**
 * The default type of a loaded folder. Pass your own type to say what the folder
 * holds, or let `barback index` work that out.
 */
// deno-lint-ignore no-explicit-any -- only the files know, as with require()
export type ModuleTree = Record<string, any>;

/**
 * What a leaf returns: the value from `deepRequireSync()`, or else a promise of it.
 *
 * @internal
 */
type LeafResult<Value, Sync> = Sync extends true ? Value
  : Promise<Awaited<Value>>;

/**
 * `any` or an object literal type may describe a folder or a module's exports, so it
 * allows both uses. Any other type describes a file.
 *
 * @internal
 */
type LazyNode<Value, Sync> = 0 extends 1 & Value
  ? (() => LeafResult<Value, Sync>) & LazyTree<ModuleTree, Sync>
  : [Value] extends [Record<string, unknown>]
    ? (() => LeafResult<Value, Sync>) & LazyTree<Value, Sync>
  : () => LeafResult<Value, Sync>;

/**
 * What `lazy: true` gives for a folder whose values are `Tree`: each file is a
 * function that loads its value.
 *
 * @typeParam Sync Whether the tree is from `deepRequireSync()`.
 */
export type LazyTree<Tree = ModuleTree, Sync = false> = {
  [Name in keyof Tree]: LazyNode<Required<Tree>[Name], Sync>;
};
