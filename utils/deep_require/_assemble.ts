import { isPlainObject } from "../../internal/guards.ts";
import { put } from "../../internal/properties.ts";
import { layoutError } from "./_failures.ts";
import { type Folder, isFolder, type ModuleFile } from "./_scan.ts";

type Tree = Record<string, unknown>;

function nested(
  { index, children }: Folder,
  values: Map<ModuleFile, unknown>,
): unknown {
  const own = index && values.get(index);
  if (index && children.size === 0) return own;
  const tree = {};
  for (const [key, node] of children) {
    put(tree, key, isFolder(node) ? nested(node, values) : values.get(node));
  }
  if (!index) return tree;
  return isPlainObject(own) ? { ...tree, ...own } : { ...tree, index: own };
}

/** Each file by its flat key. A folder's index has the folder's key. */
function flatKeys(
  folder: Folder,
  prefix: string,
  keys: Map<string, ModuleFile>,
): Map<string, ModuleFile> {
  for (const [name, node] of folder.children) {
    const key = prefix + name;
    const file = isFolder(node) ? node.index : node;
    const taken = file && keys.get(key);
    if (taken) {
      throw layoutError(
        file.path,
        `it and '${taken.path}' would both be '${key}'`,
        "Rename one, or do not flatten.",
      );
    }
    if (file) keys.set(key, file);
    if (isFolder(node)) flatKeys(node, `${key}_`, keys);
  }
  return keys;
}

/** Arranges the values of the files as the files are arranged. */
export function assemble(
  root: Folder,
  values: Map<ModuleFile, unknown>,
  flatten?: boolean,
): Tree {
  if (!flatten) return nested(root, values) as Tree;
  return Object.fromEntries(
    [...flatKeys(root, "", new Map())].map((
      [key, file],
    ) => [key, values.get(file)]),
  );
}
