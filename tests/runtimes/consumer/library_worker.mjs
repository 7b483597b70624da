import { schemaConfig, yogaErrorHandler } from "@barback/kit";
import { createSchema, createYoga } from "graphql-yoga";
import tree from "./library.mjs";

const yoga = createYoga({
  schema: createSchema(schemaConfig(tree)),
  plugins: [yogaErrorHandler()],
});

export default { fetch: yoga.fetch };
