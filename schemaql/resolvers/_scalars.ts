import { GraphQLScalarType } from "graphql";
import { peek } from "../../internal/attempt.ts";
import { isScalarType, type Node } from "../read/_tree_values.ts";

/** A scalar's functions in graphql 16, and those that 17 adds. */
export const SCALAR_FUNCTIONS = [
  "serialize",
  "parseValue",
  "parseLiteral",
  "coerceOutputValue",
  "coerceInputValue",
  "coerceInputLiteral",
  "valueToLiteral",
];

/**
 * Fills in the functions that a scalar leaves out. A server copies the functions
 * onto a type that is already built, where `parseValue` would not be called for a
 * literal.
 */
export function scalarFunctions(name: string, given: Node): Node {
  const type = isScalarType(given)
    ? given
    : new GraphQLScalarType({ ...given, name });
  return Object.fromEntries(
    SCALAR_FUNCTIONS.map((key) => [key, peek(type, key)]).filter(([, it]) =>
      it
    ),
  );
}
