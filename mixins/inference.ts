// Works out, at compile time, what `resolve()` gives. It mirrors _layers.ts: the
// package, the overrides and each cocktail are layers, and the later layer wins.

import type { Uninferred } from "../internal/uninferred.ts";
import type { CheckedPlugin } from "./requirements.ts";

/** A class that the compiler knows nothing about, as with a config from JSON. */
// deno-lint-ignore no-explicit-any -- such a class must be usable with no cast
export type UnknownClass = new (...args: any[]) => any;

/** What `resolve()` gives when the compiler cannot see the config. */
export type UnknownPlugins = Record<string, Record<string, UnknownClass>>;

type Nothing = Record<never, never>;

/** Whether the compiler cannot list the keys of `T`. */
type IsWide<T> = string extends keyof T ? true : false;

type Get<T, Key> = Key extends keyof T ? NonNullable<T[Key]> : Nothing;

/** A later layer whose keys are unknown is assumed to change nothing. */
type Known<T> = IsWide<NonNullable<T>> extends true ? Nothing
  : [NonNullable<T>] extends [never] ? Nothing
  : NonNullable<T>;

type Merge<Old, New> = Omit<Old, keyof New> & New;

type MergeGroups<Old, New> = {
  [Group in keyof Old | keyof New]: Merge<
    Get<Old, Group>,
    Known<Get<New, Group>>
  >;
};

interface Layer<Section, Supers, Mixins> {
  routes: Get<Section, "supersNameSpace">;
  plugins: Get<Section, "molotovPlugins">;
  supers: Supers;
  mixins: Mixins;
}

type AnyLayer = Record<keyof Layer<unknown, unknown, unknown>, unknown>;

interface Over<Old extends AnyLayer, New extends AnyLayer> {
  routes: Merge<Old["routes"], Known<New["routes"]>>;
  plugins: MergeGroups<Old["plugins"], Known<New["plugins"]>>;
  supers: IsWide<Old["supers"]> extends true ? Old["supers"]
    : Merge<Old["supers"], Known<New["supers"]>>;
  mixins: IsWide<Old["mixins"]> extends true ? Old["mixins"]
    : MergeGroups<Old["mixins"], Known<New["mixins"]>>;
}

type SectionOf<Config, NameSpace> = NameSpace extends keyof Config
  ? Config[NameSpace]
  : Config;

type Targets<Config, NameSpace> = [keyof Config] extends [never] ? true
  : [keyof Config & (NameSpace | "supersNameSpace" | "molotovPlugins")] extends
    [never] ? false
  : true;

type WithCocktails<Old extends AnyLayer, Cocktails, NameSpace> =
  Cocktails extends readonly [infer First, ...infer Rest] ? WithCocktails<
      First extends {
        getCocktailConfig(): infer Config;
        getCocktailSupers(): infer Supers;
        getCocktailMixins(): infer Mixins;
      } ? Targets<Known<Config>, NameSpace> extends true ? Over<
            Old,
            Layer<SectionOf<Known<Config>, NameSpace>, Supers, Mixins>
          >
        : Old
        : Old,
      Rest,
      NameSpace
    >
    : Old;

/**
 * All the layers of a `Molotov`, merged.
 *
 * @internal
 */
export type Merged<Config, NameSpace, Supers, Mixins, Overrides, Cocktails> =
  WithCocktails<
    Over<
      Layer<Get<Config, NameSpace>, Supers, Mixins>,
      Layer<SectionOf<Known<Overrides>, NameSpace>, Nothing, Nothing>
    >,
    Cocktails,
    NameSpace
  >;

/** A function, or the module that exports it by its own name or as `index`. */
type Unwrap<Value, Name> = Value extends CallableFunction | NewableFunction
  ? Value
  : Name extends keyof Value ? Value[Name]
  : "index" extends keyof Value ? Value["index"]
  : unknown;

type Find<Table, Name> = Name extends keyof Table ? Unwrap<Table[Name], Name>
  : unknown;

type SuperOf<All extends AnyLayer, Group> =
  Find<All["supers"], Get<All["routes"], Group>> extends infer Class
    ? Class extends abstract new (...args: never) => unknown ? Class
    : UnknownClass
    : never;

type FindEach<Table, List> = {
  [Index in keyof List]: Find<Table, List[Index]>;
};

type ListOf<All extends AnyLayer, Group, Plugin> = Get<
  Get<All["plugins"], Group>,
  Plugin
>;

type MixinsOf<All extends AnyLayer, Group, Plugin> = FindEach<
  Get<All["mixins"], Group>,
  ListOf<All, Group, Plugin>
>;

type PluginClass<All extends AnyLayer, Group, Plugin> = CheckedPlugin<
  `${Group & string}.${Plugin & (string | number)}`,
  SuperOf<All, Group>,
  MixinsOf<All, Group, Plugin>,
  ListOf<All, Group, Plugin>
>;

/**
 * The super of each group.
 *
 * @internal
 */
export type SupersByGroup<All extends AnyLayer> = IsWide<All["routes"]> extends
  true ? Record<string, UnknownClass>
  : { [Group in keyof All["routes"]]: SuperOf<All, Group> };

/**
 * The class of each plugin, by group.
 *
 * @internal
 */
export type Resolved<All extends AnyLayer> = IsWide<All["routes"]> extends true
  ? UnknownPlugins
  : {
    [Group in keyof All["routes"]]: {
      [Plugin in keyof Get<All["plugins"], Group>]: PluginClass<
        All,
        Group,
        Plugin
      >;
    };
  };

/** `Name` itself if it is wide or a key of `Table`, else the keys that it may be. */
type Valid<Name, Table> = string extends Name ? Name
  : IsWide<Table> extends true ? Name
  : Name extends keyof Table ? Name
  : keyof Table;

type ValidList<List, Table> = {
  [Index in keyof List]: Valid<List[Index], Table>;
};

type ValidSection<Section, All extends AnyLayer> = {
  [Part in keyof Section]: Part extends "supersNameSpace"
    ? ValidList<Section[Part], All["supers"]>
    : Part extends "molotovPlugins" ? {
        [Group in keyof Section[Part]]: {
          [Plugin in keyof Section[Part][Group]]: ValidList<
            Section[Part][Group][Plugin],
            IsWide<All["mixins"]> extends true ? All["mixins"]
              : Get<All["mixins"], Group>
          >;
        };
      }
    : Section[Part];
};

/** `Config` with each unknown name replaced by the valid names, which the compile error then lists. */
export type ValidConfig<Config, NameSpace, All extends AnyLayer> =
  IsWide<Config> extends true ? Config
    : NameSpace extends keyof Config ? {
        [Key in keyof Config]: Key extends NameSpace
          ? ValidSection<Config[Key], All>
          : Config[Key];
      }
    : ValidSection<Config, All>;

/** `Config` if every name in it is valid, and otherwise the type that it should have. */
export type Checked<Config, NameSpace, All extends AnyLayer> = [Config] extends
  [ValidConfig<Config, NameSpace, All>] ? Config
  : Uninferred<ValidConfig<Config, NameSpace, All>>;
