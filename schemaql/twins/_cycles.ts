/**
 * Numbers the nodes of a graph so that two have the same number exactly when
 * each can be reached from the other. This is Tarjan's algorithm, with a stack
 * of its own: a schema may hold a chain of thousands of types.
 */
export function components<Node>(edges: Map<Node, Node[]>): Map<Node, number> {
  const order = new Map<Node, number>();
  const component = new Map<Node, number>();
  const open: Node[] = [];
  const trail: { node: Node; next: number; low: number }[] = [];
  const enter = (node: Node): void => {
    trail.push({ node, next: 0, low: order.size });
    order.set(node, order.size);
    open.push(node);
  };

  for (const start of edges.keys()) {
    if (!order.has(start)) enter(start);
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const target = edges.get(step.node)?.[step.next++];
      if (target !== undefined) {
        if (!order.has(target)) enter(target);
        else if (!component.has(target)) {
          step.low = Math.min(step.low, order.get(target)!);
        }
        continue;
      }
      trail.pop();
      const parent = trail.at(-1);
      if (parent) parent.low = Math.min(parent.low, step.low);
      if (step.low !== order.get(step.node)) continue;
      for (const node of open.splice(open.lastIndexOf(step.node))) {
        component.set(node, step.low);
      }
    }
  }
  return component;
}
