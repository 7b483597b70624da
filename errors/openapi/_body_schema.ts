// The JSON Schema of an error's body, in the default format and as problem details.

import type { Traits } from "../base/_traits.ts";
import { inlined, type JsonSchema, jsonSchemaOf } from "./_json_schema.ts";

/** One kind of body: that of an exposed class, or with no traits that of a hidden error. */
export interface BodyKind {
  traits: Traits | undefined;
  status: number;
  isProblem: boolean;
  /** Whether the default body is that of `fastifyErrors()`. */
  isFastifys?: boolean;
  /** Whether no other kind has this status. */
  isAlone: boolean;
}

export const text = (): JsonSchema => ({ type: "string" });

/** The members that identify an exposed error. */
function identity({ name, contract, issues }: Traits): JsonSchema {
  const members: JsonSchema = {
    name: { type: "string", const: name },
    code: { type: ["string", "number"] },
  };
  if (contract?.lineage?.some((it) => it !== name)) {
    members.ancestry = { type: "array", items: text() };
  }
  if (issues) {
    const properties = { detail: text(), pointer: text() };
    const required = ["detail", "pointer"];
    members.errors = {
      type: "array",
      items: { type: "object", properties, required },
    };
  }
  if (contract?.details) {
    members.details = inlined(
      jsonSchemaOf(contract.details.schema) ?? { type: "object" },
    );
  }
  return members;
}

export function bodySchema(
  { traits, status, isProblem, isFastifys, isAlone }: BodyKind,
): JsonSchema {
  const properties: JsonSchema = isProblem
    ? {
      type: text(),
      title: text(),
      status: { type: "integer", const: status },
      detail: text(),
    }
    : { error: text() };
  const required = isProblem ? ["title", "status"] : ["error"];
  if (isFastifys && !isProblem) {
    properties.statusCode = { type: "integer", const: status };
    properties.message = text();
    required.push("statusCode", "message");
  }
  if (status >= 500) properties.errorId = text();
  if (!traits) {
    const unnamed = isAlone ? {} : { not: { required: ["name"] } };
    return { type: "object", properties, required, ...unnamed };
  }

  Object.assign(properties, identity(traits));
  // Off a route with throws(), the default format names defined errors alone.
  if (isProblem || traits.contract || !isAlone) required.push("name");
  if (traits.contract) required.push("code");
  if (traits.contract?.details) required.push("details");
  return { title: traits.name, type: "object", properties, required };
}
