import { schemaQL } from "@barback/kit/schemaql";
import { assertEquals } from "@std/assert";
import { graphql16, graphql17 } from "./versions.ts";

export const VERSIONS = [graphql16, graphql17];

/** The schema of a tree and some outside SDL. It must be valid on 16 and on 17. */
export function build(tree, options, outside = "") {
  const sdl = schemaQL(tree, options) + outside;
  return VERSIONS.map(({ buildSchema, validateSchema }) => {
    const schema = buildSchema(
      /^type Query\b/m.test(sdl) ? sdl : `${sdl}\ntype Query { ok: Int }`,
    );
    assertEquals(validateSchema(schema).map(String), [], sdl);
    return schema;
  }).at(-1);
}

/** A type's fields in short: `a: Int!, b(x: ID): [B]`. */
export function fieldsOf(schema, name) {
  const type = schema.getType(name);
  const signature = ({ name, args, type }) =>
    `${name}${
      args?.length ? `(${args.map(signature).join(", ")})` : ""
    }: ${type}`;
  return type && Object.values(type.getFields()).map(signature).join(", ");
}
