/** Collects what reaches console.error until the end of a `using` block. */
export function captureErrors() {
  const original = console.error;
  const logged = [];
  const lines = [];
  console.error = (...args) => {
    logged.push(args[0]);
    lines.push(args);
  };
  return {
    logged,
    lines,
    [Symbol.dispose]: () => void (console.error = original),
  };
}
