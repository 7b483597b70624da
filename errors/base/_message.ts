import { peek } from "../../internal/attempt.ts";
import { isString } from "../../internal/guards.ts";
import { show } from "./_show.ts";
import { state } from "./_state.ts";
import type { Traits } from "./_traits.ts";

/** Whether `options`, or else the setting, leaves `name` out of messages. */
export function isIgnored(
  name: string,
  options?: { ignoreForMessage?: unknown },
): boolean {
  const ignored = options?.ignoreForMessage ??
    state().settings?.ignoreForMessage;
  if (!ignored) return false;
  const names = Array.isArray(ignored) ? ignored : [ignored];
  return names.includes("all") || names.includes(name);
}

/** The message that a class builds. A parameter that throws cannot stop it. */
export function buildMessage(
  traits: Traits,
  options: Record<string, unknown>,
  defaults: Record<string, unknown>,
  status: number,
): string {
  const ignores = (name: string): boolean => isIgnored(name, options);
  const given = (name: string): unknown =>
    ignores(name) ? undefined : peek(options, name);
  const say = (name: string): string | undefined => {
    let value = given(name);
    if (value === undefined) value = defaults[name];
    return value === undefined ? undefined : show(value);
  };
  try {
    return traits.describe({ say, given, ignores, options, status });
  } catch {
    return buildMessage(traits, {}, traits.defaults, status);
  }
}

/** A given or a built message as text, with the hint last, once. */
export function withHint(message: unknown, hint: unknown): string {
  const text = isString(message) ? message : show(message);
  return isString(hint) && !text.endsWith(hint) ? `${text} ${hint}` : text;
}
