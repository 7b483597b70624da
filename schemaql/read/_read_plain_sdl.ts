import { isTypeDefinitionNode, isTypeExtensionNode } from "graphql";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { dropRepeats } from "./_drop_repeats.ts";
import { linked } from "./_federation.ts";
import type { Text } from "../model/_model.ts";
import type { PlainSdl, SdlFile } from "../model/_plain_sdl.ts";
import { parseSdl, typesIn } from "./_parse_sdl.ts";

export function readPlainSdl(
  own: Text[],
  outside: Text[],
  diagnostics: Diagnostics,
): PlainSdl {
  const read = (texts: Text[], isOutside: boolean): SdlFile[] =>
    texts.flatMap((it) => parseSdl(it, isOutside, diagnostics) ?? []);
  // Outside SDL comes first: it is not printed, so it cannot become an extension.
  const files = [
    ...read(outside, true),
    ...dropRepeats(read(own, false), diagnostics),
  ];
  const definitions = files.flatMap((it) => it.definitions);
  const imported = linked(definitions);
  const others = [
    ...definitions.filter((it) =>
      !isTypeDefinitionNode(it) && !isTypeExtensionNode(it)
    ),
    ...imported?.definitions ?? [],
  ];
  const locations = new Map<string, string[]>();
  for (const it of others) {
    if (it.kind !== "DirectiveDefinition") continue;
    locations.set(it.name.value, it.locations.map(({ value }) => value));
  }
  return {
    files,
    types: files.flatMap(typesIn),
    others,
    locations,
    linked: imported,
    isWhole: files.length === own.length + outside.length,
  };
}
