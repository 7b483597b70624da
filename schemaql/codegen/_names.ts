// The names in a generated file. No GraphQL name has a `$`, so a name with one cannot
// clash with the schema's. The file uses no global, which a type could shadow.

import type { Catalogue } from "./_catalogue.ts";

/** Every name that a module cannot declare, such as `class` or `string`, has this form. */
const MAY_BE_RESERVED = /^[a-z]+$/;

/** The places where graphql-codegen starts a new word. */
const WORD_START = /_+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/;

/** graphql-codegen's name for an enum's value: `NOT_FOUND` is `NotFound`. */
export function pascalCase(name: string): string {
  return name.split(WORD_START).filter(Boolean).map((word, at) => {
    const separator = at > 0 && /^\d/.test(word) ? "_" : "";
    return separator + word[0]!.toUpperCase() + word.slice(1).toLowerCase();
  }).join("");
}

/** graphql-codegen's name for a type or a field: `byID` is `ById`, and `by_id` is `By_Id`. */
export function codegenCase(name: string): string {
  return name.split("_").map(pascalCase).join("_");
}

/** The name under which a type of the schema is declared. It is exported under its own too. */
export function declaredName(name: string): string {
  return MAY_BE_RESERVED.test(name) ? `${name}$` : name;
}

/** Hands out the names that the command generates. A type of the schema always keeps its own. */
export class Names {
  /** A sentence for each generated name that was taken. */
  readonly clashes: string[] = [];
  /** What each name is in use for. */
  readonly #uses = new Map<string, string>();
  readonly #byPurpose = new Map<string, string>();
  readonly #aliases: [name: string, alias: string][] = [];

  constructor(catalogue: Catalogue) {
    for (const { name, kind } of catalogue.values()) {
      if (kind !== "scalar") this.#uses.set(name, "a type of the schema");
    }
  }

  /** The name of one of the file's fixed exports, such as `Resolvers`. */
  fixed(name: string): string {
    return this.#claim(name, `the generated ${name}`);
  }

  /** The name of a type's `Resolvers` or `ScalarConfig`. */
  ofType(type: string, suffix: string): string {
    return this.#claimFor(type, suffix, `the ${suffix} of ${type}`);
  }

  /** The name of a field's arguments. */
  ofArguments(type: string, field: string): string {
    const purpose = `the arguments of ${type}.${field}`;
    return this.#claimFor(type, `${codegenCase(field)}Args`, purpose);
  }

  /** Also exports a name as graphql-codegen spells it, if that differs and is free. */
  addSpelling(name: string, spelling: string): void {
    if (spelling !== name) this.#aliases.push([name, spelling]);
  }

  /** Each further name of an export. Call it once, after all other names are taken. */
  spellings(): [name: string, alias: string][] {
    return this.#aliases.filter(([name, alias]) => {
      if (this.#uses.has(alias)) return false;
      this.#uses.set(alias, name);
      return true;
    });
  }

  #claimFor(type: string, suffix: string, purpose: string): string {
    const name = this.#claim(type + suffix, purpose);
    if (name === type + suffix) {
      this.addSpelling(name, codegenCase(type) + suffix);
    }
    return name;
  }

  #claim(wanted: string, purpose: string): string {
    const known = this.#byPurpose.get(purpose);
    if (known) return known;
    let name = wanted;
    while (this.#uses.has(name)) name += "$";
    if (name !== wanted) {
      const use = this.#uses.get(wanted);
      this.clashes.push(
        `The name '${wanted}' is taken by ${use}, so '${name}' stands for ${purpose}.`,
      );
    }
    this.#uses.set(name, purpose);
    this.#byPurpose.set(purpose, name);
    return name;
  }
}
