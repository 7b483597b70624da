import assert from "node:assert/strict";
import { errorResponse } from "@barback/kit/middleware";

class RateLimited extends Error {
  status = 429;
  expose = true;
  headers = { "retry-after": "3" };
  requestId = "req-1";
}

for (const strict of [true, false]) {
  const response = await errorResponse(
    new RateLimited("Slow down."),
    new Request("http://localhost/"),
    { strict },
  );
  assert.equal(response.status, 429);
  assert.equal(response.headers.get("retry-after"), "3");
  assert.deepEqual(await response.json(), { error: "Slow down." });
}
