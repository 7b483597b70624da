import type { Plan } from "./_definition.ts";
import { peek } from "./_inspect.ts";
import { show } from "./_snapshot.ts";
import { state } from "./_state.ts";

/** Whether `options`, or else the setting, leaves `name` out of messages. */
export function isIgnored(
  name: string,
  options?: { ignoreForMessage?: unknown },
): boolean {
  const ignored = options?.ignoreForMessage ??
    state().settings?.ignoreForMessage;
  return ignored === "all" || !!ignored && [ignored].flat().includes(name);
}

/** The message that a class builds. A parameter that throws cannot stop it. */
export function buildMessage(
  plan: Plan,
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
    return value === undefined ? value : show(value);
  };
  try {
    return plan.describe({ say, given, ignores, options, status });
  } catch {
    return buildMessage(plan, {}, plan.defaults, status);
  }
}
