/** `import()`. Pass a complete URL, because `deno publish` rewrites a URL that is built in the call. */
export function importModule(url: string): Promise<Record<string, unknown>> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}
