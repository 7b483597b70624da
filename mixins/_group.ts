import { isObject } from "../internal/guards.ts";
import { put } from "../internal/properties.ts";
import { show } from "../errors/internal.ts";
import { applied, apply, isClass } from "./_apply.ts";
import { fail, failUnknownName } from "./_fail.ts";
import { type Layer, member, type Table, tableAt } from "./_layers.ts";
import type { AnyClass, ChainLink, Mixin } from "./types.ts";

/** One table from each layer, or a gap where the layer has none. */
type Stack = (Table | undefined)[];

/** The index of the last table that has `key`, or -1. */
function winner(stack: Stack, key: string): number {
  let index = stack.length;
  while (index-- && member(stack[index], key) === undefined);
  return index;
}

function keysIn(stack: Stack): string[] {
  const tables = stack.filter(isObject);
  return tables.length === 1
    ? Object.keys(tables[0]!)
    : [...new Set(tables.flatMap(Object.keys))];
}

/** `deepRequire` gives a named export under its name, and a folder's as `index`. */
function unwrap(value: unknown, name: string): unknown {
  return isObject(value)
    ? member(value, name) ?? member(value, "index") ?? value
    : value;
}

/** The names of all groups. Groups that have a super come first. */
export function groupNames(layers: Layer[]): string[] {
  return keysIn([
    ...layers.map((it) => it.routes),
    ...layers.map((it) => it.plugins),
  ]);
}

/** One group, seen through all the layers. */
export class Group {
  readonly Super: AnyClass;
  readonly #name: string;
  readonly #layers: Layer[];
  readonly #plugins: Stack;
  readonly #mixins: Stack;
  readonly #superLink: ChainLink;

  constructor(layers: Layer[], name: string) {
    this.#name = name;
    this.#layers = layers;
    this.#plugins = layers.map((it) =>
      tableAt(member(it.plugins, name), it.path, "molotovPlugins", name)
    );
    this.#mixins = layers.map((it) =>
      tableAt(member(it.mixins, name), "mixins", name)
    );

    const routes = layers.map((it) => it.routes);
    const router = layers[winner(routes, name)];
    if (!router) {
      const { path } = layers.find((it) =>
        it.plugins && Object.hasOwn(it.plugins, name)
      ) ?? layers[0]!;
      failUnknownName(
        "UNKNOWN_SUPER",
        `${path}.molotovPlugins.${name}`,
        "super in supersNameSpace for the group",
        name,
        keysIn(routes).filter((it) => it !== name),
      );
    }
    const key = router.routes![name];
    const path = (): string => `${router.path}.supersNameSpace.${name}`;
    if (typeof key !== "string") {
      fail(
        "INVALID_CONFIG",
        path(),
        `'${show(key)}' is not a name. Give the super's key in supers.`,
      );
    }
    const supers = layers.map((it) => it.supers);
    const supplier = layers[winner(supers, key)] ??
      failUnknownName("UNKNOWN_SUPER", path(), "super", key, keysIn(supers));
    const Super = unwrap(supplier.supers![key], key);
    if (!isClass(Super)) {
      fail(
        "INVALID_SUPER",
        path(),
        `the super '${key}' is '${show(Super)}', which is not a class.`,
      );
    }
    this.Super = Super;
    this.#superLink = {
      kind: "super",
      name: key,
      suppliedBy: supplier.origin,
      chosenBy: router.origin,
    };
  }

  /** The class of each plugin. */
  resolve(): Record<string, AnyClass> {
    const classes = {};
    for (const plugin of keysIn(this.#plugins)) {
      const list = this.#list(plugin);
      let Class = this.Super;
      for (let index = list.length; index--;) {
        const mixin = this.#mixin(plugin, list, index);
        Class = applied(mixin, Class) ??
          apply(mixin, Class, this.#path(plugin, index));
      }
      put(classes, plugin, Class);
    }
    return classes;
  }

  /** The links of all plugins. */
  links(): ChainLink[] {
    return keysIn(this.#plugins).flatMap((it) => this.explain(it));
  }

  explain(plugin: string): ChainLink[] {
    const chooser = this.#layers[winner(this.#plugins, plugin)] ??
      failUnknownName(
        "UNKNOWN_PLUGIN",
        this.#path(plugin),
        "plugin",
        plugin,
        keysIn(this.#plugins),
      );
    const list = this.#list(plugin) as string[];
    const links = list.map((name, index): ChainLink => {
      this.#mixin(plugin, list, index);
      const { origin } = this.#layers[winner(this.#mixins, name)]!;
      return {
        kind: "mixin",
        name,
        suppliedBy: origin,
        chosenBy: chooser.origin,
      };
    });
    return [...links, this.#superLink];
  }

  #list(plugin: string): unknown[] {
    const list = this.#plugins[winner(this.#plugins, plugin)]?.[plugin];
    if (Array.isArray(list)) return list;
    fail(
      "INVALID_LIST",
      this.#path(plugin),
      `'${show(list)}' is not a list of mixin names. Write ["a", "b"].`,
    );
  }

  #mixin(plugin: string, list: unknown[], index: number): Mixin {
    const name = list[index];
    if (typeof name !== "string") {
      fail(
        "INVALID_LIST",
        this.#path(plugin, index),
        `'${show(name)}' is not the name of a mixin.`,
      );
    }
    const table = this.#mixins[winner(this.#mixins, name)] ??
      failUnknownName(
        "UNKNOWN_MIXIN",
        this.#path(plugin, index),
        "mixin",
        name,
        keysIn(this.#mixins),
      );
    const mixin = unwrap(table[name], name);
    if (typeof mixin === "function") return mixin as Mixin;
    fail(
      "INVALID_MIXIN",
      this.#path(plugin, index),
      `the mixin '${name}' is '${show(mixin)}', which is not a function.`,
    );
  }

  #path(plugin: string, index?: number): string {
    const { path } = this.#layers[winner(this.#plugins, plugin)] ??
      this.#layers[0]!;
    return `${path}.molotovPlugins.${this.#name}.${plugin}${
      index === undefined ? "" : `[${index}]`
    }`;
  }
}
