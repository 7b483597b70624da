import {
  fileKind,
  type Folder,
  isFolder,
  type Layout,
  type ModuleFile,
} from "../../utils/internal.ts";
import { generatedFile, sdlType } from "./generated.ts";
import { type ImportExtension, importSource } from "./specifier.ts";

/** What an index holds besides its imports. */
export interface IndexData {
  /** The values of the files that no static import can read. */
  embedded: Map<ModuleFile, unknown>;
  /** The body of an interface for each SDL file. */
  declarations: Map<ModuleFile, string>;
}

/** How an index is written. */
export interface IndexOptions {
  /** The path from the index to the folder, with a trailing `/`. */
  base: string;
  language: "js" | "ts";
  importExtension: ImportExtension;
}

// The helpers do at run time what deepRequire() does, so writing the module
// runs none of the folder's code, and an edit to an export does not make it stale.

const VALUE = {
  js: `function value(module) {
  if (!("default" in module)) return { ...module };
  const own = module.default;
  return own?.__esModule && "default" in own ? own.default : own;
}`,
  ts: `type Value<Module> = Module extends { default: infer Own }
  ? Own extends { __esModule: boolean; default: infer Inner } ? Inner : Own
  : Module;

function value<Module extends object>(module: Module): Value<Module> {
  if (!("default" in module)) return { ...module } as never;
  const own = module.default as { __esModule?: unknown; default?: unknown } | null;
  return (own?.__esModule && "default" in own ? own.default : own) as never;
}`,
};

const IS_PLAIN = `const isPlain = typeof own === "object" && own !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(own));`;

const MERGE = {
  js: `function merge(own, rest) {
  ${IS_PLAIN}
  return isPlain ? { ...rest, ...own } : { ...rest, index: own };
}`,
  ts: `type Merge<Own, Rest> = [Own] extends [Record<string, unknown>]
  ? Omit<Rest, keyof Own> & Own
  : [Own] extends [CallableFunction | NewableFunction | readonly unknown[]] ? Rest & { index: Own }
  // The compiler cannot tell a class's instance from a plain object of an interface.
  : [Own] extends [object] ? Rest & Own & { index: Own }
  : Rest & { index: Own };

function merge<Own, Rest>(own: Own, rest: Rest): Merge<Own, Rest> {
  ${IS_PLAIN}
  return (isPlain ? { ...rest, ...own } : { ...rest, index: own }) as never;
}`,
};

function quoteKey(key: string): string {
  // Written plainly, even in quotes, this key would set the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

/** A JSON value as an expression. Git may have checked SDL out with CRLF. */
function literal(value: unknown, { path }: ModuleFile): string {
  const own = fileKind(path) === "sdl"
    ? `${value}`.replaceAll("\r\n", "\n")
    : value;
  return JSON.stringify(own).replace(
    /(?<=[{,])"__proto__":/g,
    '["__proto__"]:',
  );
}

/** The text of a module whose default export is what `deepRequire()` gives. */
export function indexModule(
  { root, files }: Layout,
  { embedded, declarations }: IndexData,
  { base, language, importExtension }: IndexOptions,
): string {
  const names = new Map(files.map((file, index) => [file, `m${index}`]));
  const interfaceNames = new Map(
    [...declarations.keys()].map((file, index) => [file, `Sdl${index}`]),
  );
  const helpers = new Set<string>();
  const isModule = (file: ModuleFile): boolean =>
    fileKind(file.path) === "module";

  const valueOf = (file: ModuleFile): string => {
    if (!isModule(file)) return names.get(file)!;
    helpers.add(VALUE[language]);
    return `value(${names.get(file)})`;
  };

  const treeOf = ({ index, children }: Folder, indent: string): string => {
    if (children.size === 0) return index ? valueOf(index) : "{}";
    const inner = `${indent}  `;
    const lines = [...children].map(([key, node]) =>
      `${inner}${quoteKey(key)}: ${
        isFolder(node) ? treeOf(node, inner) : valueOf(node)
      },\n`
    );
    const rest = `{\n${lines.join("")}${indent}}`;
    if (!index) return rest;
    helpers.add(MERGE[language]);
    return `merge(${valueOf(index)}, ${rest})`;
  };

  // The type is written member by member, which the compiler reads lazily,
  // so that a file in the tree can use it.
  const typeOf = (node: Folder | ModuleFile, indent: string): string => {
    if (!isFolder(node)) {
      if (fileKind(node.path) === "sdl") {
        const name = interfaceNames.get(node);
        return name ? sdlType(name, indent) : "string";
      }
      const type = `typeof ${names.get(node)}`;
      return isModule(node) ? `Value<${type}>` : type;
    }
    const { index, children } = node;
    if (children.size === 0) {
      return index ? typeOf(index, indent) : "Record<never, never>";
    }
    const inner = `${indent}  `;
    const lines = [...children].map(([key, child]) =>
      `${inner}${quoteKey(key)}: ${typeOf(child, inner)};\n`
    );
    const rest = `{\n${lines.join("")}${indent}}`;
    if (!index) return rest;
    const own = typeOf(index, indent);
    return fileKind(index.path) === "sdl"
      ? `${rest} & { index: ${own} }`
      : `Merge<${own}, ${rest}>`;
  };

  const imports = files.filter((it) => !embedded.has(it)).map((file) => {
    const path = base + file.relativePath;
    const source = importSource(path, !isModule(file), importExtension);
    const name = names.get(file);
    const binding = isModule(file) ? `* as ${name}` : name;
    return `import ${binding} from ${source};`;
  });
  const constants = files.filter((it) => embedded.has(it)).map((file) =>
    `const ${names.get(file)} = ${literal(embedded.get(file), file)};`
  );
  const tree = treeOf(root, "");
  const interfaces = [...declarations].map(([file, body]) =>
    `interface ${interfaceNames.get(file)} ${body}`
  );
  const isTyped = language === "ts";
  return generatedFile("index", [
    imports.join("\n"),
    constants.join("\n"),
    ...helpers,
    isTyped ? `export type Tree = ${typeOf(root, "")};` : "",
    `export default ${tree};`,
    ...isTyped ? interfaces : [],
  ]);
}
