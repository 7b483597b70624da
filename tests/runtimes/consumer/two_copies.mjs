import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as esm from "@barback/kit";

const commonJs = createRequire(import.meta.url)("@barback/kit");
assert.notEqual(esm.CommonError, commonJs.CommonError);

for (const [name, one, other] of [["A", esm, commonJs], ["B", commonJs, esm]]) {
  class MineError extends one.FileNotFoundError {}
  const mine = new MineError();
  assert.ok(
    mine instanceof other.NotFoundError && mine instanceof other.CommonError,
  );
  assert.ok(
    !(mine instanceof other.AuthError) &&
      !(new other.FileNotFoundError() instanceof MineError),
  );
  assert.deepEqual(other.wrapError(mine), [mine, false]);
  assert.equal(other.toProblemDetails(mine).name, "MineError");

  one.maskNoAccessErrors();
  one.commonErrorSettings("ignoreForMessage", "all");
  const denied = new other.NoAccessError({ resource: "order" });
  assert.deepEqual(
    one.toProblemDetails(denied),
    one.toProblemDetails(new one.NotFoundError()),
  );
  other.mapErrorToHttpStatus();
  other.commonErrorSettings();
  assert.equal(new one.NoAccessError().status, 403);

  const Registered = one.registry(`Range>${name}`)[`${name}Error`];
  assert.equal(other.registry[`${name}Error`], Registered);
  assert.equal(other.registry(`Range>${name}`)[`${name}Error`], Registered);
  assert.ok(
    other.deserializeError(one.serializeError(new Registered())) instanceof
      Registered,
  );
  assert.ok(new Registered() instanceof other.CommonError);

  const Gone = one.defineError("GoneError", {
    extends: other.NotFoundError,
    details: other.shape({ id: true }),
  });
  const gone = new Gone({ id: 7, row: "private" });
  assert.ok(gone instanceof one.NotFoundError);
  assert.deepEqual(other.toProblemDetails(gone).details, { id: 7 });
  const { error } = await other.resultOf(gone.getResponse(), {
    classes: [Gone],
  });
  assert.deepEqual([error.constructor, error.details], [Gone, { id: 7 }]);
  assert.equal(one.toProblemDetails(error).detail, undefined);

  const Top = one.defineMixin((Base) => class extends Base {});
  const Mixed = other.mix(class {}).with(Top, Top);
  assert.ok(new Mixed() instanceof Top && other.hasMixin(new Mixed(), Top));
}
console.log("agreed");
