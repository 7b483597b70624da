import type { DefinedClass, Plan } from "./_definition.ts";
import { nameOf } from "./_inspect.ts";

const plans = new WeakMap<DefinedClass, Plan>();

/** What is the same for every instance of a library class, worked out once. */
export function planOf(type: DefinedClass): Plan {
  let plan = plans.get(type);
  if (!plan && type.definition) {
    const parent: Plan | undefined = planOf(Object.getPrototypeOf(type));
    plans.set(
      type,
      plan = {
        ...parent,
        ...type.definition,
        name: nameOf(type),
        defaults: { ...parent?.defaults, ...type.definition.defaults },
      },
    );
  }
  return plan!;
}
