/** `import()`. The URL must be finished: `deno publish` rewrites one in parts. */
export function importModule(url: string): Promise<Record<string, unknown>> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}
