import assert from "node:assert/strict";
import { formatGraphQLError } from "@barback/kit/middleware";
import { GraphQLError } from "graphql";

for (
  const place of [
    { config: { url: "/sso" } },
    { config: { url: "/sso", provider: "okta" } },
    { request: { url: "https://example.com/sso", method: "GET" } },
  ]
) {
  const extensions = { code: "SSO_REQUIRED", ...place };
  const error = new GraphQLError("Sign in with SSO.", {
    extensions,
    path: ["me"],
  });
  for (const strict of [true, false]) {
    const sent = formatGraphQLError(error, { strict });
    assert.equal(sent.message, "Sign in with SSO.");
    assert.deepEqual({ ...sent.extensions }, extensions);
  }
}
