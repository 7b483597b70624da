/** Results go here, so that the engine cannot drop the work. */
export let sink;

const AsyncFunction = (async () => {}).constructor;

/** A loop of its own for each contender, or they would share one call site. */
function loopFor(name, isAsync) {
  const body = `let last; for (let i = 0; i < count; i++) last = ${
    isAsync ? "await " : ""
  }work(); return last; // ${name}`;
  return new AsyncFunction("work", "count", body);
}

export const median = (numbers) =>
  numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Times the contenders in turns, so that a busy moment falls on all of them. */
export async function measure(
  contenders,
  { isAsync = false, rounds = 31, batchMs = 20 } = {},
) {
  const runners = Object.entries(contenders).map(([name, work]) => ({
    name,
    work,
    loop: loopFor(name, isAsync),
    count: 1,
    times: [],
  }));
  const time = async ({ loop, work, count }) => {
    const start = performance.now();
    sink = await loop(work, count);
    return (performance.now() - start) * 1e6 / count;
  };
  for (const runner of runners) {
    // This warms up too.
    for (let pass = 0; pass < 5; pass++) {
      runner.count = Math.ceil(batchMs * 1e6 / await time(runner));
    }
  }
  for (let round = 0; round < rounds; round++) {
    for (const runner of round % 2 ? runners.toReversed() : runners) {
      runner.times.push(await time(runner));
    }
  }
  return summarize(
    Object.fromEntries(runners.map((it) => [it.name, it.times])),
  );
}

/**
 * For each list of times: its median, and `over(other)`, the median of its
 * ratios to another's in the same turn.
 */
export function summarize(timesByName) {
  return Object.fromEntries(
    Object.entries(timesByName).map(([name, times]) => [name, {
      times,
      ns: median(times),
      over: (other) =>
        median(times.map((it, round) => it / other.times[round])),
    }]),
  );
}

/** A row that sets `barback` against a floor: lower is better. */
export function againstFloor(work, target, { floor, barback, ...peers }) {
  const ratio = barback.over(floor);
  const others = Object.entries(peers).map(([name, it]) =>
    `${name} ${it.over(floor).toFixed(2)}×`
  );
  return {
    work,
    ns: barback.ns,
    result: `${ratio.toFixed(2)}×`,
    target: `≤ ${target}×`,
    met: ratio <= target,
    peers: others.join(", "),
  };
}

/** A row that sets `barback` against one peer: higher is better. */
export function fasterThan(work, target, { barback, ...peers }) {
  const [[name, peer]] = Object.entries(peers);
  const ratio = peer.over(barback);
  return {
    work,
    ns: barback.ns,
    result: `${ratio.toFixed(1)}× faster`,
    target: `≥ ${target}×`,
    met: ratio >= target,
    peers: `${name} ${duration(peer.ns)}`,
  };
}

export function duration(ns) {
  const [unit, size] = ns >= 1e6
    ? ["ms", 1e6]
    : ns >= 1e3
    ? ["µs", 1e3]
    : ["ns", 1];
  return `${+(ns / size).toPrecision(3)} ${unit}`;
}
