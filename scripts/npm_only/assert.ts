// The functions of @std/assert that the project calls, over node:assert.

import nodeAssert from "node:assert";

type Class<T> = abstract new (...args: never) => T;

export function assert(value: unknown, message?: string): asserts value {
  nodeAssert.ok(value, message ?? "Expected a truthy value.");
}

export function assertEquals<T>(
  actual: T,
  expected: T,
  message?: string,
): void {
  try {
    nodeAssert.deepStrictEqual(actual, expected);
  } catch (error) {
    // node:assert would show the message in place of the difference.
    if (message) (error as Error).message += `\n${message}`;
    throw error;
  }
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  message?: string,
): asserts actual is T {
  nodeAssert.strictEqual(actual, expected, message);
}

export function assertInstanceOf<T>(
  actual: unknown,
  type: Class<T>,
  message = "",
): asserts actual is T {
  if (!(actual instanceof type)) {
    nodeAssert.fail(
      `Expected an instance of ${type.name}, got ${
        Deno.inspect(actual)
      }. ${message}`,
    );
  }
}

export function assertStringIncludes(
  actual: string,
  expected: string,
  message = "",
): void {
  assert(
    actual.includes(expected),
    `Expected "${actual}" to contain "${expected}". ${message}`,
  );
}

export function assertMatch(
  actual: string,
  expected: RegExp,
  message = "",
): void {
  assert(
    expected.test(actual),
    `Expected "${actual}" to match ${expected}. ${message}`,
  );
}

function check<E>(thrown: unknown, type?: Class<E>, includes?: string): E {
  if (type) assertInstanceOf(thrown, type);
  if (includes) assertStringIncludes((thrown as Error).message, includes);
  return thrown as E;
}

export function assertThrows<E = unknown>(
  action: () => unknown,
  type?: Class<E>,
  includes?: string,
): E {
  try {
    action();
  } catch (thrown) {
    return check(thrown, type, includes);
  }
  nodeAssert.fail("Expected the function to throw.");
}

export async function assertRejects<E = unknown>(
  action: () => PromiseLike<unknown>,
  type?: Class<E>,
  includes?: string,
): Promise<E> {
  // As in @std, a synchronous throw is a failure.
  const promise = action();
  try {
    await promise;
  } catch (thrown) {
    return check(thrown, type, includes);
  }
  nodeAssert.fail("Expected the function to reject.");
}
