import { defineType } from "@barback/kit/schemaql";

export default defineType({
  kind: "enum",
  description: "A way of pricing. Each is a plugin in pricing/config.ts.",
  model: `{
    retail     // with tax, rounded
    wholesale  // a fifth off, without tax
  }`,
});
