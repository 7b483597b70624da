// The two edits for a resolver's own error with the code INTERNAL_SERVER_ERROR.

import assert from "node:assert/strict";
import { InternalServerError } from "@barback/kit/errors";
import { formatGraphQLError } from "@barback/kit/middleware";
import { GraphQLError } from "graphql";

const message = "Could not save. Try again.";
for (
  const originalError of [
    new GraphQLError(message, { extensions: { code: "NOT_SAVED" } }),
    new InternalServerError(message),
  ]
) {
  const error = new GraphQLError(message, { originalError, path: ["save"] });
  assert.equal(formatGraphQLError(error).message, message);
}
