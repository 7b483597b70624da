// One type, merged from all its definitions. `NamedType` is an interface because the
// compiler computes each member of an interface lazily, and only once.

import type {
  Declared,
  DeclaredBody,
  DeclaredDocs,
} from "../parse/_declarations.ts";
import type {
  Body,
  ReadInterfaces,
  ReadModel,
  ReadStart,
  WithoutArguments,
} from "../parse/_grammar.ts";
import type { IntersectionOf, Listed } from "../_unions.ts";

/** A declared type as a definition. Like all SDL, it gets no generated input type. */
export interface DeclaredDefinition<Type> {
  "~declared": Type;
  kind: Declared<Type, "kind">;
  implements: Declared<Type, "interfaces">;
  input: false;
  sdl: true;
  isExtension: Declared<Type, "extend", false>;
  extend: this["kind"] extends "input" ? this["isExtension"] : false;
}

type KindsOf<Definition> = Definition extends
  { kind: infer Kind extends string } ? Kind : never;

type KindOf<Definitions> = [KindsOf<Definitions>] extends [never] ? "type"
  : KindsOf<Definitions>;

type BodyOf<Definition, Kind> = Definition extends
  { model: infer Model extends string } ? ReadModel<Model, Kind>
  : Definition extends { "~declared": infer Type } ? DeclaredBody<Type>
  : Body<never, never, never>;

type DocsOf<Definition> = Definition extends { "~declared": infer Type }
  ? DeclaredDocs<Type>
  : never;

type StartOf<Definition> = Definition extends
  { model: infer Model extends string } ? ReadStart<Model>
  : Body<never, never, never>;

type InterfacesOf<Definition> = Definition extends { implements: infer Names }
  ? Listed<Names>
  : never;

type InterfacesInModel<Definition> = Definition extends
  { model: infer Model extends string } ? ReadInterfaces<Model> : never;

type OmittedBy<Definition> = Definition extends { input: false } ? string
  : Definition extends { input: { omit: infer Names } } ? Listed<Names>
  : never;

type Offered<Fields, Omitted> = Fields extends WithoutArguments
  ? Fields["name"] extends Omitted ? never : Fields
  : never;

/** The fields that a definition offers to its generated input type: all, or only the first. */
type OfferedBy<Definition, How extends "all" | "first"> = Definition extends
  unknown ? Offered<
    Member<
      How extends "all" ? BodyOf<Definition, "type"> : StartOf<Definition>,
      "fields"
    >,
    OmittedBy<Definition>
  >
  : never;

type Member<Read, Key extends keyof Body> = Read extends
  Body<unknown, unknown, unknown> ? Read[Key] : never;

/** One type, from all its definitions. */
export interface NamedType<Definitions = unknown> {
  kind: KindOf<Definitions>;
  isRead: unknown extends BodyOf<Definitions, KindOf<Definitions>> ? false
    : true;
  /** Whether a model defines it. If not, the models extend a type that SDL defines. */
  isDefined: [Definitions] extends [{ extend: true }] ? false : true;
  /** Whether all its definitions are extensions, so that it may have more fields elsewhere. */
  isOnlyExtended: [Definitions] extends
    [{ extend: true } | { isExtension: true }] ? true : false;
  /** Whether it is in plain SDL, where every `!` holds. */
  isSdl: [Definitions] extends [{ sdl: true }] ? true : false;
  fields: Member<BodyOf<Definitions, KindOf<Definitions>>, "fields">;
  /** The members of a union, or the values of an enum. */
  names: Member<BodyOf<Definitions, KindOf<Definitions>>, "names">;
  /** A table whose keys carry the JSDoc of its fields or values, or `unknown`. */
  docs: IntersectionOf<DocsOf<Definitions>>;
  interfaces: InterfacesInModel<Definitions> | InterfacesOf<Definitions>;
  directives: Member<BodyOf<Definitions, KindOf<Definitions>>, "directives">;
  wantsTwin: [Exclude<Definitions, { extend: true } | { input: false }>] extends
    [never] ? false : true;
  wantsPatch: [Extract<Definitions, { input: { patch: true } }>] extends [never]
    ? false
    : true;
  offered: OfferedBy<Definitions, "all">;
  offeredFirst: OfferedBy<Definitions, "first">;
}

/** What every `NamedType` has. */
export type AnyType = Record<keyof NamedType, unknown>;
