import * as catalogue from "./mod.ts";
import { peek } from "../../internal/attempt.ts";
import { host } from "../../internal/host.ts";
import type { ErrorClass } from "../base/types.ts";
import { state } from "../base/_state.ts";
import type { CommonError } from "./common_error.ts";

const BUILT_IN = new Map<string, ErrorClass>([
  ["Error", Error],
  ["AggregateError", AggregateError],
  ["EvalError", EvalError],
  ["RangeError", RangeError],
  ["ReferenceError", ReferenceError],
  ["SyntaxError", SyntaxError],
  ["TypeError", TypeError],
  ["URIError", URIError],
]);

export function builtInClass(name: string): ErrorClass | undefined {
  // Node 20 has no SuppressedError.
  if (name === "SuppressedError") {
    return peek(host, name) as ErrorClass | undefined;
  }
  return BUILT_IN.get(name);
}

const CATALOGUE = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(catalogue),
);

export function catalogueClass(name: string): typeof CommonError | undefined {
  return CATALOGUE.get(name) as typeof CommonError | undefined;
}

export function registeredClass(name: string): ErrorClass | undefined {
  return state().registered?.get(name)?.type;
}

/** The class of this name, from the catalogue, the registry or the language. */
export function knownClass(name: string): ErrorClass | undefined {
  return catalogueClass(name) ?? registeredClass(name) ?? builtInClass(name);
}

export function knownNames(): string[] {
  return [
    ...CATALOGUE.keys(),
    ...state().registered?.keys() ?? [],
    ...BUILT_IN.keys(),
  ];
}
