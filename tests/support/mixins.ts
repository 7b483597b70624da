/** A super whose `trace()` lists its name. */
export const base = (name) =>
  class {
    trace() {
      return [name];
    }
  };

/** A mixin that puts its name before those of its super. */
export const layer = (name) => (Base) =>
  class extends Base {
    trace() {
      return [name, ...super.trace()];
    }
  };

export function deepFreeze(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
