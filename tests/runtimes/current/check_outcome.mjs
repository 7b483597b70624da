import assert from "node:assert/strict";

/** The status of each class that a database's error can become. */
const STATUSES = {
  UniqueConstraintViolationError: 409,
  ConstraintViolationError: 409,
  ValidationError: 422,
  DatabaseError: 500,
  TransactionError: 500,
  ConnectionError: 502,
  TimeoutError: 504,
};

/** Checks a result of `outcomeOf()` against its class and a phrase of its log entry. Returns the wrapped error's message. */
export function checkOutcome(outcome, name, phrase) {
  const { statuses, bodies, entries } = outcome;
  const mapped = name === "UniqueConstraintViolationError" ? 409 : 500;
  // A handler alone sends a 500, whatever status the driver has set.
  assert.deepEqual(
    [outcome.name, ...statuses],
    [name, 500, mapped, STATUSES[name], STATUSES[name]],
    entries[0],
  );
  assert.doesNotMatch([...bodies, ...entries].join(), /PRIV/);
  assert.doesNotMatch(bodies[1], /member|email/);
  assert.equal(entries.length, 4);
  for (const entry of entries) assert.ok(entry.includes(phrase), entry);
  return outcome.message;
}
