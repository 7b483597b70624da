// Finds two of the plugins that Yoga adds itself.

import { attempt } from "../../internal/attempt.ts";

/** Yoga's mask has no name, and is known by its hooks. */
function isYogasMask(plugin: object): boolean {
  return Object.keys(plugin).join() === "onPluginInit,onExecute,onSubscribe";
}

/** Puts a plugin after all of the app's, which then see what was thrown, and before Yoga's mask. */
export function addBeforeMask(
  plugins: object[],
  own: object,
  added: object,
): void {
  const mask = plugins.map(isYogasMask).lastIndexOf(true);
  plugins.splice(mask > plugins.indexOf(own) ? mask : plugins.length, 0, added);
}

export type Parse = (source: string) => unknown;

/** The error that a parser throws for an empty query. */
export function syntaxErrorOf(parse: Parse | undefined): unknown {
  try {
    return void parse?.("");
  } catch (error) {
    return error;
  }
}

/** Yoga's parser, before any request. The plugin that holds it has no name, and is known by its hooks. */
export function parserIn(plugins: object[]): Parse | undefined {
  const engine = plugins.find((it) =>
    Object.keys(it).join() === "onExecute,onParse,onValidate,onSubscribe"
  ) as { onParse(event: object): void } | undefined;
  let parser: Parse | undefined;
  attempt(() => engine?.onParse({ setParseFn: (it: Parse) => parser = it }));
  return parser;
}
