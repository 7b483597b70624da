import { isBoolean, isFunction, isRecord } from "../../internal/guards.ts";
import { mustBe } from "../../errors/internal.ts";
import { nearest } from "../../internal/suggest.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { isConfig } from "../model/_options.ts";
import {
  normalize,
  type ResolverSource,
  type Source,
  type Text,
} from "../model/_model.ts";
import {
  holdsDefinition,
  isDefinition,
  isFolder,
  isScalarType,
  isSdl,
  KEYS,
  misspeltModelKey,
  type Node,
  ownerOfResolvers,
  sdlText,
  suggestKind,
  whatIs,
} from "./_tree_values.ts";
import type {
  SchemaQLOptions,
  TwinOptions,
  TypeDefinition,
} from "../model/types.ts";

/** How many levels a tree may have. */
const MAX_TREE_DEPTH = 100;

/** Everything in a tree. Each list is sorted by path. */
export interface Found {
  sources: Source[];
  sdl: Text[];
  resolvers: ResolverSource[];
}

/** Whether a value is a file or a folder, although its key is a definition's key. */
function isChild(key: string, value: unknown): boolean {
  if (key === "resolvers") return holdsDefinition(value);
  return isRecord(value) &&
    (isDefinition(value) || Object.values(value).some(isRecord));
}

/** An index that is not a plain object has the key `index`, and represents its folder. */
function withoutIndex(path: string[]): string[] {
  return path.length > 1 && path.at(-1) === "index" ? path.slice(0, -1) : path;
}

function hintForUnknownValue(key: string, value: unknown): string {
  const misspelt = isRecord(value) && misspeltModelKey(value);
  if (misspelt) return `Did you mean 'model' for '${misspelt}'?`;
  const meant = nearest(key, KEYS.keys());
  if (meant && meant !== key && !isFunction(value)) {
    return `Did you mean '${meant}'?`;
  }
  if (isScalarType(value)) {
    return `Export { kind: "scalar" } from it, and this from ${key}.resolvers beside it.`;
  }
  if (/resolver/i.test(key)) {
    return "Resolvers go beside their type, in a file such as Product.resolvers.ts.";
  }
  return "Export { model: `{ … }` } from it, or move it out of the folder.";
}

class Collector {
  readonly found: Found = { sources: [], sdl: [], resolvers: [] };
  readonly #above = new Set<Node>();
  readonly #byPath: boolean;
  readonly #diagnostics: Diagnostics;

  constructor(options: SchemaQLOptions, diagnostics: Diagnostics) {
    this.#byPath = options.naming === "path";
    this.#diagnostics = diagnostics;
  }

  /** Visits what is in a folder, or beside the index of a type. */
  children(node: Node, path: string[], keys = Object.keys(node)): void {
    this.#above.add(node);
    for (const key of keys.sort()) {
      const value = node[key];
      const owner = ownerOfResolvers(key, value);
      if (owner === undefined) {
        this.#visit(value, [...path, key]);
        continue;
      }
      // In a flat tree, a folder's index has the folder's key.
      const ownerKey = Object.hasOwn(node, owner)
        ? owner
        : owner.replace(/(^|_)(index|mod)$/, "");
      this.found.resolvers.push({
        path: [...path, key],
        value,
        owner: ownerKey ? withoutIndex([...path, ownerKey]) : path,
        beside: keys,
      });
    }
    this.#above.delete(node);
  }

  #visit(value: unknown, path: string[]): void {
    const key = path.at(-1)!;
    const refuse = (message: string, hint: string): void =>
      this.#diagnostics.add({ path }, undefined, message, hint);

    if (isConfig(key, value)) {
      if (path.length > 1) {
        refuse(
          "A config is read only at the root of the tree.",
          "Move it there.",
        );
      }
    } else if (isSdl(key, value)) {
      this.found.sdl.push({ path: withoutIndex(path), model: sdlText(value) });
    } else if (
      isRecord(value) &&
      (this.#above.has(value) || path.length > MAX_TREE_DEPTH)
    ) {
      refuse(
        `The tree holds itself, or is over ${MAX_TREE_DEPTH} levels deep.`,
        "Pass a tree of definitions, as deepRequire() gives.",
      );
    } else if (isRecord(value) && isDefinition(value)) {
      const below = Object.keys(value).filter((it) =>
        !KEYS.has(it) || isChild(it, value[it])
      );
      this.#addDefinition(value, path, below);
      this.children(value, path, below);
    } else if (isFolder(value)) {
      this.children(value, path);
    } else {
      refuse(
        `'${key}' has no model: it is ${whatIs(value)}.`,
        hintForUnknownValue(key, value),
      );
    }
  }

  /** The valid keys of a definition, or `undefined` if its `kind` or `model` is invalid. */
  #checkKeys(
    node: Node,
    path: string[],
    below: string[],
  ): TypeDefinition | undefined {
    const own: Node = {};
    for (const [key, [expected, holds]] of KEYS) {
      const value = node[key];
      if (value === undefined || below.includes(key)) continue;
      if (holds(value)) {
        own[key] = value;
        continue;
      }
      this.#diagnostics.add(
        { path },
        undefined,
        `'${key}' ${mustBe(expected, value)}.`,
        key === "kind" ? suggestKind(value) : undefined,
      );
      if (key === "kind" || key === "model") return undefined;
    }
    return own;
  }

  #addDefinition(node: Node, found: string[], below: string[]): void {
    const own = this.#checkKeys(node, found, below);
    if (!own) return;
    const path = withoutIndex(found);
    const { input = true, extend = false, resolvers } = own;
    const twin: TwinOptions = isBoolean(input) ? {} : input;
    this.found.sources.push({
      path,
      name: own.name ?? (this.#byPath ? path.join("_") : path.at(-1)!),
      kind: own.kind ?? (extend ? undefined : "type"),
      model: normalize(own.model ?? ""),
      description: own.description ?? "",
      interfaces: [own.implements ?? []].flat(),
      omit: input === false ? false : twin.omit ?? [],
      hasPatch: twin.patch ?? false,
      isExtension: extend,
    });
    if (resolvers !== undefined) {
      this.found.resolvers.push({
        path,
        value: resolvers,
        owner: path,
        beside: [],
      });
    }
  }
}

/** Finds the definitions, the SDL and the resolvers in a tree. */
export function collect(
  tree: Node,
  options: SchemaQLOptions,
  diagnostics: Diagnostics,
): Found {
  const collector = new Collector(options, diagnostics);
  collector.children(tree, []);
  return collector.found;
}
