// What the compiler knows of an instance's class. Nothing here exists at run time.
//
// Each instance has an optional "~lineage" with one optional key for its class and
// one for each ancestor. Being optional, they leave every assignment between
// classes as it would be without them.

/**
 * An instance of a library class.
 *
 * @internal
 */
export interface WithLineage {
  readonly "~lineage"?: object;
}

/** @internal */
type EntriesOf<Instance extends WithLineage> = Required<
  NonNullable<Instance["~lineage"]>
>;

/**
 * `T` as one anonymous object type, which a user's declaration file can write
 * out.
 *
 * @internal
 */
export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/**
 * Whether a status hides its error by default.
 *
 * @internal
 */
export type IsHiddenStatus<Status> = [Status] extends [never] ? false
  : Status extends 501 | 503 ? false
  : `${Status & number}` extends `5${string}` ? true
  : false;

/**
 * The "~lineage" of a class.
 *
 * The compiler drops a child from an inferred union that has its parent, unless
 * the child has a read-only key where the parent's is writable. So the ancestors'
 * keys are read-only, and the class's own key is not.
 *
 * @internal
 */
export type Lineage<
  Name extends string,
  Status,
  Parent extends WithLineage,
  IsHidden = IsHiddenStatus<Status>,
> = Flat<
  & Readonly<NonNullable<Parent["~lineage"]>>
  & {
    [Key in Name]?: [
      status: Status,
      isHidden: IsHidden,
      parent: ClassName<Parent>,
    ];
  }
>;

/**
 * The names of an instance's class and of its ancestors.
 *
 * @internal
 */
export type LineageNames<Instance extends WithLineage> = keyof EntriesOf<
  Instance
>;

/**
 * The name of an instance's class: the one that is no other's parent.
 *
 * @internal
 */
export type ClassName<Instance extends WithLineage> = Exclude<
  LineageNames<Instance> & string,
  Fact<Instance, LineageNames<Instance>, 2>
>;

/**
 * The default status of an instance's class.
 *
 * @internal
 */
export type ClassStatus<Instance extends WithLineage> = Fact<
  Instance,
  ClassName<Instance>,
  0
>;

/**
 * Whether an instance's class is hidden from clients by default.
 *
 * @internal
 */
export type IsHiddenClass<Instance extends WithLineage> = Fact<
  Instance,
  ClassName<Instance>,
  1
>;

/** @internal */
type Fact<Instance extends WithLineage, Name, Index extends number> =
  EntriesOf<Instance>[Name & LineageNames<Instance>] extends
    infer Entry extends unknown[] ? Entry[Index]
    : never;
