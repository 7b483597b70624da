import { isIdentifier } from "../base/_error_name.ts";
import { isString } from "../../internal/guards.ts";
import { mustBe } from "../base/_rules.ts";
import { suggest } from "../../internal/suggest.ts";
import type { ErrorClass } from "../base/types.ts";
import { state } from "../base/_state.ts";
import {
  builtInClass,
  catalogueClass,
  knownNames,
  registeredClass,
} from "../catalogue/_class_by_name.ts";
import { refuse } from "../catalogue/_refuse.ts";
import { createRegisteredClass } from "./_registered_class.ts";
import type { Registry } from "./registry_types.ts";

function reject(issue: string, hint?: string): never {
  refuse("registry", "names", issue, hint);
}

/** The class's name and its parent's, from `Child` or `Parent>Child`. */
function parse(declaration: unknown): [name: string, parent: string] {
  if (!isString(declaration)) {
    reject(mustBe("a name or a list of names", declaration));
  }
  const parts = declaration.split(">").map((part) => part.trim());
  if (parts.length > 2 || !parts.every(isIdentifier)) {
    reject(
      `has the malformed name '${declaration}'`,
      "Write 'Name' or 'Parent>Name'.",
    );
  }
  const [name, parent] = parts.reverse().map((part) =>
    part.endsWith("Error") ? part : `${part}Error`
  ) as [string, string?];
  const inCatalogue = catalogueClass(name) !== undefined;
  if (builtInClass(name) || inCatalogue && parent && parent !== name) {
    reject(
      `has '${declaration}', and '${name}' is taken`,
      "Choose another name.",
    );
  }
  return [name, parent ?? (inCatalogue ? name : "CommonError")];
}

function register(names: unknown): Record<string, ErrorClass> {
  const registered = state().registered ??= new Map();
  // Nothing is kept until every declaration has passed.
  const added = new Map<string, { type: ErrorClass; parent: string }>();
  for (const [name, parent] of [names].flat().map(parse)) {
    const taken = added.get(name) ?? registered.get(name);
    if (taken && taken.parent !== parent) {
      reject(
        `puts '${name}' under '${parent}', and it is already under '${taken.parent}'`,
        `Declare it as '${taken.parent}>${name}', or choose another name.`,
      );
    }
    const base = added.get(parent)?.type ?? registeredClass(parent) ??
      catalogueClass(parent) ?? builtInClass(parent);
    if (!base) {
      reject(
        `has the unknown parent '${parent}'`,
        suggest(parent, [...added.keys(), ...knownNames()]),
      );
    }
    added.set(
      name,
      taken ?? { type: createRegisteredClass(name, base), parent },
    );
  }
  for (const [name, entry] of added) registered.set(name, entry);
  return Object.fromEntries([...added].map(([name, { type }]) => [name, type]));
}

/**
 * Makes error classes from names, and returns them by name. `Error` is appended
 * unless present. In `Parent>Child` the parent is a built-in error, a catalogue
 * class or a registered one. `registry.BadInputError` then finds the class
 * from anywhere.
 *
 * @example
 * ```ts
 * import { registry } from "@barback/kit/errors";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const { TooLongError } = registry(["BadInput", "Range>TooLong"]);
 * const error = new TooLongError("The name is too long.", { max: 20 });
 * assertInstanceOf(error, RangeError);
 * assertEquals(registry.TooLongError, TooLongError);
 * ```
 *
 * @throws {ArgumentInvalidError} If a name is malformed or taken, or a parent
 * is unknown.
 */
export const registry: Registry = /* @__PURE__ */ new Proxy(register, {
  // Looked up on each read: the other copy of the library registers classes too.
  get: (target, key) =>
    registeredClass(key as string) ?? Reflect.get(target, key),
  has: (target, key) => !!registeredClass(key as string) || key in target,
}) as unknown as Registry;
