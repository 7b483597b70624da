import { schemaQL } from "@barback/kit/schemaql";
import { schema as github } from "@octokit/graphql-schema";
import { assert, assertEquals } from "@std/assert";
import { parse, print } from "graphql";
import { fieldsOf, VERSIONS } from "../support/schema.ts";

const KINDS = {
  Object: "type",
  Interface: "interface",
  Enum: "enum",
  Union: "union",
  Scalar: "scalar",
  InputObject: "input",
};

Deno.test("GitHub's public schema goes through whole, one definition for each type", () => {
  const original = github.idl;
  const tree = {};
  let directives = "";
  for (const node of parse(original).definitions) {
    const kind = KINDS[node.kind.replace("TypeDefinition", "")];
    if (!kind) directives += `${print(node)}\n`;
    else {
      const model = original.slice(
        (node.interfaces?.at(-1) ?? node.name).loc.end,
        node.loc.end,
      );
      tree[node.name.value] = {
        kind,
        model,
        description: node.description?.value,
        implements: node.interfaces?.map((it) => it.name.value),
      };
    }
  }
  assert(Object.keys(tree).length > 1500);
  const sdl = schemaQL(tree, { nonNull: "both" }) + directives;

  for (const { buildSchema, validateSchema, versionInfo } of VERSIONS) {
    const [before, after] = [original, sdl].map((it) => buildSchema(it));
    const faults = (schema) =>
      validateSchema(schema).map((it) => it.message).sort();
    assertEquals(faults(after), versionInfo.major === 16 ? [] : faults(before));
    const facts = (schema, name) => {
      const type = schema.getType(name);
      const members = type.getValues?.() ??
        Object.values(type.getFields?.() ?? {});
      return [
        type.getFields && fieldsOf(schema, name),
        type.description,
        `${type.getInterfaces?.() ?? type.getTypes?.()}`,
        members.map((it) => [it.name, it.description, it.deprecationReason]),
      ];
    };
    for (const name of Object.keys(tree)) {
      assertEquals(facts(after, name), facts(before, name));
    }
    assert(after.getType("InputRepository"));
  }
});
