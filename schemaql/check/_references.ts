import { visit } from "graphql";
import { nearest } from "../../internal/suggest.ts";
import { isOutputOnly, type KindOf } from "../twins/_derive.ts";
import type { Diagnostics } from "../model/_diagnostics.ts";
import { type Name, twinName, type Type } from "../model/_model.ts";
import type { SdlFile } from "../model/_plain_sdl.ts";

/** What is known of the names in a schema. */
export interface Names {
  kindOf: KindOf;
  twins: Map<string, Type>;
  /** Every name that is defined. It is missing if the caller may define more. */
  all: ReadonlySet<string> | undefined;
}

/**
 * Points each argument and input field that names an object type at its generated
 * input type. Also checks that each reference names a kind of type that is allowed there.
 */
export function bindReferences(
  type: Type,
  { kindOf, twins, all }: Names,
  diagnostics: Diagnostics,
): void {
  const refuse = (ref: Name, message: string, hint: string): void =>
    diagnostics.add(type.source, ref.at, message, hint);

  const known = (ref: Name): void => {
    if (!all || all.has(ref.name) || diagnostics.isFull) return;
    const meant = nearest(ref.name, all);
    refuse(
      ref,
      `Nothing defines '${ref.name}'.`,
      meant
        ? `Did you mean '${meant}'?`
        : "Add a file for it, or define it in SDL that is given by `with`.",
    );
  };

  const asInput = (ref: Name): void => {
    known(ref);
    if (twins.has(ref.name)) ref.name = twinName(ref.name);
    else if (isOutputOnly(kindOf(ref.name))) {
      refuse(
        ref,
        `'${ref.name}' cannot be an input, and has no Input twin.`,
        'Use a scalar, an enum, an object type with a twin, or a type of the kind "input".',
      );
    }
  };

  for (const { type: ref, args } of type.members) {
    for (const arg of args) asInput(arg.type!);
    if (!ref) continue;
    if (type.kind === "input") asInput(ref);
    else if (kindOf(ref.name) === "input") {
      refuse(
        ref,
        `'${ref.name}' is an input type, which a field cannot return.`,
        "Return an object type: its twin is made for you.",
      );
    } else known(ref);
  }

  const wanted = type.kind === "union" ? "type" : "interface";
  for (const ref of type.others) {
    known(ref);
    if ((kindOf(ref.name) ?? wanted) === wanted) continue;
    refuse(
      ref,
      `'${ref.name}' is of the kind '${
        kindOf(ref.name)
      }', and must be of the kind '${wanted}'.`,
      wanted === "type"
        ? "A union holds object types alone."
        : `Give it kind: "interface".`,
    );
  }
}

/** Finds the names in plain SDL that nothing defines. */
export function checkSdlReferences(
  files: SdlFile[],
  all: ReadonlySet<string>,
  diagnostics: Diagnostics,
): void {
  for (const definition of files.flatMap((it) => it.definitions)) {
    visit(definition, {
      NamedType({ name }) {
        if (all.has(name.value) || diagnostics.isFull) return;
        const meant = nearest(name.value, all);
        diagnostics.addAt(
          name,
          `Nothing defines '${name.value}'.`,
          meant && `Did you mean '${meant}'?`,
        );
      },
    });
  }
}
