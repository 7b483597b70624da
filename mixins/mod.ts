/**
 * Classes composed from mixins: by a config that other packages can extend
 * (`Molotov`, `Cocktail`), or by hand (`mix`, `defineMixin`).
 *
 * ```ts
 * import { type Constructor, mix } from "@barback/kit/mixins";
 * import { assertEquals } from "@std/assert";
 *
 * const Named = <B extends Constructor>(Base: B) =>
 *   class extends Base {
 *     name = "anonymous";
 *   };
 * class User extends mix(EventTarget).with(Named) {}
 * assertEquals(new User().name, "anonymous");
 * ```
 *
 * @module
 */

export * from "./cocktail.ts";
export * from "./define_mixin.ts";
export * from "./has_mixin.ts";
export type { UnknownClass, UnknownPlugins } from "./inference.ts";
export * from "./mix.ts";
export * from "./molotov.ts";
export * from "./molotov_error.ts";
export type { CheckedPlugin } from "./requirements.ts";
export type {
  AbstractConstructor,
  ChainLink,
  ConfigOverrides,
  Constructor,
  InstanceOf,
  InstanceOfAll,
  Mixed,
  Mixin,
  MixinClass,
  MixinInstance,
  Mixins,
  MolotovConfig,
  NameSpaceConfig,
  Origin,
  Statics,
  StaticsOfAll,
  Supers,
} from "./types.ts";
export * from "./unused_in.ts";
