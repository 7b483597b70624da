function explode() {
  throw new Error("looked at");
}

/** Values that throw, loop or never end when they are read. */
export function hostileValues() {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const cycle = { name: "cycle" };
  cycle.self = cycle;
  const ownCause = new Error("own cause");
  ownCause.cause = ownCause;
  const endless = new Proxy({}, { getPrototypeOf: () => endless });
  const traps = new Proxy({}, { get: () => explode });
  const getters = new Error();
  for (
    const key of [
      "name",
      "message",
      "stack",
      "status",
      "code",
      "cause",
      "headers",
      "expose",
      "errors",
    ]
  ) {
    Object.defineProperty(getters, key, { get: explode, enumerable: true });
  }
  let wide = {};
  let forked = new Error("leaf");
  for (let i = 0; i < 60; i++) {
    wide = { left: wide, right: wide };
    forked = Object.assign(new Error("fork"), {
      cause: forked,
      errors: forked,
    });
  }
  return [
    undefined,
    null,
    NaN,
    -0,
    10n,
    Symbol("s"),
    "",
    "x".repeat(1e6),
    "\ud800",
    () => {},
    class {},
    Object.create(null),
    revoked.proxy,
    cycle,
    ownCause,
    getters,
    wide,
    forked,
    new Proxy({}, traps),
    new Proxy(new Error("proxied"), traps),
    new Proxy(() => {}, traps),
    { toString: explode, toJSON: explode },
    { toString: () => ({}) },
    {
      get a() {
        return explode();
      },
    },
    new Array(2 ** 31),
    new Uint8Array(1e7),
    new Date(NaN),
    Object.freeze(new Error("frozen")),
    Object.assign(new Error(), {
      name: Symbol("n"),
      message: Object.create(null),
      status: 404n,
    }),
    JSON.parse('{"__proto__":{"status":200},"constructor":1}'),
    {
      status: 401,
      expose: true,
      headers: revoked.proxy,
      challenge: cycle,
      retryAfter: revoked.proxy,
    },
    { value: endless },
  ];
}
