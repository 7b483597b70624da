import { isString } from "./guards.ts";

/** Whether the value under a key is left out. */
export type SecretTest = (key: string) => boolean;

const SECRET_KEY =
  /passw|token|secret|cookie|authorization|credential|(api|private).?key/i;

/** The test that holds unless the caller gives another. */
export function isSecretByDefault(key: string): boolean {
  return SECRET_KEY.test(key);
}

/** The test for the `redact` option of `serializeError()`. */
export function secretTestFor(redact: unknown): SecretTest {
  if (!Array.isArray(redact)) return isSecretByDefault;
  const words = redact.filter(isString).map((word) => word.toLowerCase());
  return (key) => words.some((word) => key.toLowerCase().includes(word));
}
