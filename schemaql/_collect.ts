import {
  isBoolean,
  isObject,
  isString,
  isStringList,
} from "../internal/guards.ts";
import type { Rule } from "../internal/rules.ts";
import { show } from "../internal/show.ts";
import { nearest, suggest } from "../internal/suggest.ts";
import type { Faults } from "./_faults.ts";
import { normalize, type Source } from "./_model.ts";
import type { Kind, SchemaQLOptions, TypeDefinition } from "./types.ts";

/** How many levels a tree may have. */
const MAX_TREE_DEPTH = 100;

const KINDS: Kind[] = ["type", "interface", "enum", "union", "scalar", "input"];

/** The keys of a definition, with what each must be. Any other key is a child. */
const KEYS = new Map<string, Rule>([
  ["model", ["a string", isString]],
  // A lone surrogate is no character, and GraphQL has no way to write one.
  ["description", [
    "well-formed text",
    (it) => isString(it) && !/\p{Cs}/u.test(it),
  ]],
  ["name", ["a string", isString]],
  ["kind", [`one of ${KINDS.join(", ")}`, (it) => KINDS.includes(it as Kind)]],
  ["implements", [
    "a name or a list of names",
    (it) => isStringList([it].flat()),
  ]],
  ["input", [
    "false or { omit: [names] }",
    (it) => isBoolean(it) || isObject(it) && isStringList(it.omit),
  ]],
]);

type Node = Record<string, unknown>;

function isNode(value: unknown): value is Node {
  return isObject(value) && !Array.isArray(value);
}

function isType(node: Node): boolean {
  return node.model !== undefined && !isNode(node.model) ||
    node.kind === "scalar";
}

/** Whether this is a file or a folder, though its key is one of a definition's. */
function isChild(value: unknown): boolean {
  return isNode(value) && (isType(value) || Object.values(value).some(isNode));
}

class Collector {
  readonly sources: Source[] = [];
  readonly #above = new Set<Node>();
  readonly #byPath: boolean;
  readonly #faults: Faults;

  constructor(options: SchemaQLOptions, faults: Faults) {
    this.#byPath = options.naming === "path";
    this.#faults = faults;
  }

  /** Visits what is in a folder, or beside the index of a type. */
  children(node: Node, path: string[], keys = Object.keys(node)): void {
    this.#above.add(node);
    for (const key of keys.sort()) this.#visit(node[key], [...path, key]);
    this.#above.delete(node);
  }

  #visit(node: unknown, path: string[]): void {
    const refuse = (message: string, hint: string): void =>
      this.#faults.add({ path }, undefined, message, hint);
    if (
      isNode(node) && (this.#above.has(node) || path.length > MAX_TREE_DEPTH)
    ) {
      refuse(
        `The tree holds itself, or is over ${MAX_TREE_DEPTH} levels deep.`,
        "Pass a tree of definitions, as deepRequire() gives.",
      );
    } else if (isNode(node) && isType(node)) {
      const below = Object.keys(node).filter((key) =>
        !KEYS.has(key) || isChild(node[key])
      );
      this.#add(node, path, below);
      this.children(node, path, below);
    } else if (
      isNode(node) && Object.values(node).some(isNode) &&
      !isString(node.description)
    ) {
      this.children(node, path);
    } else {
      const name = path.at(-1)!;
      const slip = isNode(node) &&
        Object.keys(node).find((key) => nearest(key, ["model"]));
      const meant = isString(node) && nearest(name, KEYS.keys());
      refuse(
        `'${name}' has no model.`,
        slip
          ? `Did you mean 'model' for '${slip}'?`
          : meant
          ? `Did you mean '${meant}'?`
          : "Export { model: `{ … }` } from it, or move it out of the folder.",
      );
    }
  }

  #add(node: Node, path: string[], below: string[]): void {
    const own: Node = {};
    for (const [key, [expected, holds]] of KEYS) {
      const value = node[key];
      if (value === undefined || below.includes(key)) continue;
      if (holds(value)) own[key] = value;
      else {
        const hint = key === "kind" ? suggest(show(value), KINDS) : undefined;
        this.#faults.add(
          { path },
          undefined,
          `'${key}' must be ${expected}, and is '${show(value)}'.`,
          hint,
        );
        // What the model means depends on these two.
        if (key === "kind" || key === "model") return;
      }
    }
    const { model = "", description = "", kind = "type", input, ...rest } =
      own as TypeDefinition;
    // An index that is not a plain object stands under `index`.
    const named = path.length > 1 && path.at(-1) === "index"
      ? path.slice(0, -1)
      : path;
    this.sources.push({
      path: named,
      name: rest.name ?? (this.#byPath ? named.join("_") : named.at(-1)!),
      kind,
      model: normalize(model),
      description,
      interfaces: [rest.implements ?? []].flat(),
      omit: isObject(input) ? input.omit as string[] : input !== false && [],
    });
  }
}

/** Finds the types in a tree, in the order of their paths. */
export function collect(
  tree: Node,
  options: SchemaQLOptions,
  faults: Faults,
): Source[] {
  const collector = new Collector(options, faults);
  collector.children(tree, []);
  return collector.sources;
}
