// Compilers turn import() into require() for CommonJS, which cannot load a URL,
// so the npm builds replace this file there. Keep it to this one function.

/** `import()`. The URL must be finished: `deno publish` rewrites one in parts. */
export function importModule(url: string): Promise<Record<string, unknown>> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url);
}
