export const VARIABLES = ['a', 'b', 'c'];

class Boom extends Error {}

function hash(text) {
  let state = 2166136261;
  for (let index = 0; index < text.length; index++) state = Math.imul(state ^ text.charCodeAt(index), 16777619);
  return (state ^ (state >>> 15)) >>> 0;
}

/**
 * Values that log all that is done to them. What each step gives depends on the seed and on how many steps came
 * before: mostly another such value, sometimes nil, a falsy primitive or an error.
 */
export function createWorld(seed) {
  const log = [];
  const labels = new Map();
  const roll = () => hash(`${seed}:${log.length}:${labels.size}`);

  const show = (value) => {
    if (labels.has(value)) return labels.get(value);
    if (Array.isArray(value)) return `[${value.map(show)}]`;
    if (typeof value === 'function') return 'function';
    if (value && typeof value === 'object')
      return `{${Object.entries(value).map(([key, item]) => `${key}:${show(item)}`)}}`;
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  };

  const next = (entry) => {
    log.push(entry);
    const dice = roll() % 48;
    if (dice === 0) throw new Boom();
    return dice < 10 ? [null, null, null, undefined, undefined, undefined, 0, '', false][dice - 1] : spy();
  };

  const record = (entry, result) => (log.push(entry), result);

  function spy() {
    const name = `#${labels.size}`;
    const proxy = new Proxy(function () {}.bind(), {
      get: (_, key) =>
        key === Symbol.toPrimitive
          ? (hint) => record(`${name} as ${hint}`, roll() % 5)
          : next(`${name}.${String(key)}`),
      apply: (_, receiver, args) => next(`${name} on ${show(receiver)} with ${show(args)}`),
      construct: (_, args) => record(`new ${name} with ${show(args)}`, spy()),
      set: (_, key, value) => record(`${name}.${String(key)} = ${show(value)}`, true),
      deleteProperty: (_, key) => record(`delete ${name}.${String(key)}`, true),
      has: (_, key) => record(`${String(key)} in ${name}`, roll() % 3 > 0),
    });
    labels.set(proxy, name);
    return proxy;
  }

  const variables = Object.fromEntries(
    VARIABLES.map((name) => [name, hash(seed + name) % 12 === 0 ? [null, undefined][seed & 1] : spy()]),
  );
  variables.isBlank = (value) => {
    log.push(`isBlank ${show(value)}`);
    return value === '' || roll() % 9 === 0;
  };
  variables.note = (...args) => record(`note ${show(args)}`, args);

  // Engines word their own errors after the code, so only the macro's messages are compared.
  const failure = (error) => ({
    log,
    error: error.constructor.name,
    message: / (is null|is undefined|has no property '.*') in /.test(error.message) ? error.message : '',
  });

  return {
    variables,
    /** Everything that `action` does and gives, in a form that can be compared. */
    observe(action) {
      try {
        return { log, value: show(action()) };
      } catch (error) {
        return failure(error);
      }
    },
    /** The same for an action whose promise gives `[value]`. */
    observeAsync: (action) => action().then((boxed) => ({ log, value: show(boxed) }), failure),
  };
}
