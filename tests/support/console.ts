/** Collects what reaches console.error until the end of a `using` block. */
export function captureErrors() {
  const original = console.error;
  const logged = [];
  console.error = (first) => logged.push(first);
  return { logged, [Symbol.dispose]: () => void (console.error = original) };
}
