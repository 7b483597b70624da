import {
  defineError,
  httpError,
  toProblemDetails,
  ValidationError,
} from "@barback/kit/errors";
import { assertEquals } from "@std/assert";
import { z } from "zod";

Deno.test("a defined error with no details takes a message", () => {
  const TokenError = defineError("TokenError", { status: 401 });
  const { detail, code } = toProblemDetails(new TokenError("expired"));
  assertEquals([detail, code], ["expired", "TOKEN"]);
});

Deno.test("issues may be the error that has them", () => {
  const { error: issues } = z.object({ a: z.number("No") }).safeParse({});
  const FormError = defineError("FormError", { status: 422 });
  for (
    const error of [
      new ValidationError({ issues }),
      new FormError({ issues }),
      httpError(422, undefined, { issues }),
    ]
  ) {
    assertEquals(error.issues, issues.issues);
    assertEquals(toProblemDetails(error).errors, [{
      detail: "No",
      pointer: "#/a",
    }]);
  }
});
