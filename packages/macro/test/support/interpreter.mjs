// The meaning of each form, written as plainly as possible. It shares no code with the macro.
import { isLink, print, PROPAGATING } from './expressions.mjs';

const isNil = (value) => value === null || value === undefined;
const operators = new Map();
const operate = (source, ...operands) => {
  if (!operators.has(source)) operators.set(source, new Function('x', 'y', `'use strict'; return ${source}`));
  return operators.get(source)(...operands);
};

class Break {
  constructor(at, value) {
    Object.assign(this, { at, value });
  }
}

function attempt(action, onBreak) {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Break) return onBreak(thrown);
    throw thrown;
  }
}

/** A chain as messages show it. */
function text(tree) {
  if (tree.type === 'sequence') return print(tree).slice(1, -1);
  if (!isLink(tree)) return print(tree);
  const bare = isLink(tree.subject) || ['variable', 'literal', 'template', 'use'].includes(tree.subject.type);
  const subject = bare ? text(tree.subject) : `(${text(tree.subject)})`;
  const written = print({ ...tree, subject: { type: 'variable', name: '@' } });
  return written.replace(tree.type === 'new' ? '(@)' : '@', () => subject);
}

const tagArguments = (values) => [[...values.map(() => 's'), ''], ...values];

export function interpret(root, variables) {
  const PLAIN = { guards: false };

  /** Code that the form around it does not guard. Only `scope` reaches into it. */
  const plain = (tree, rules) => alone(tree, rules.isScope ? rules : PLAIN);

  /** An expression guarded by itself. */
  function alone(tree, rules) {
    const quiet = { ...rules, blames: false };
    return attempt(
      () => end(tree, quiet),
      () => undefined,
    );
  }

  const isSelection = (tree) => ['logical', 'conditional', 'sequence'].includes(tree.type);
  const isConstant = (tree) => tree.type === 'literal' && tree.value !== null;

  function end(tree, rules) {
    const value = evaluate(tree, rules);
    if (isSelection(tree)) return value;
    if (rules.blames && isNil(value)) throw new Break(tree, value);
    return !isNil(value) && rules.isNil?.(value) ? undefined : value;
  }

  const need = (tree, rules) => check(tree, rules, evaluate(tree, rules));

  function check(tree, rules, value) {
    if (!rules.guards || isConstant(tree)) return value;
    if (isNil(value) || (!isSelection(tree) && rules.isNil?.(value))) throw new Break(tree, value);
    return value;
  }

  /** An operand whose value, nil or not, may be the value of the whole. */
  const tail = (tree, rules) => (rules.blames ? end(tree, rules) : alone(tree, rules));
  const operand = (tree, rules) => (isConstant(tree) ? tree.value : alone(tree, rules));

  function reference(tree, rules) {
    const owner = need(tree.subject, rules);
    return [owner, tree.key ? plain(tree.key, rules) : tree.name];
  }

  function read(tree, rules, [owner, written]) {
    if (!rules.strictIn) return owner[written];
    const [key] = Object.keys({ [written]: true });
    const value = owner[key];
    if (value === undefined && !(key in Object(owner))) {
      throw new TypeError(`${text(tree.subject)} has no property '${key}' in ${rules.strictIn}`);
    }
    return value;
  }

  function invoke(tree, rules) {
    const method = tree.subject.type === 'member' ? reference(tree.subject, rules) : undefined;
    const callee = method ? check(tree.subject, rules, read(tree.subject, rules, method)) : need(tree.subject, rules);
    const values = tree.args.map((each) => plain(each, rules));
    return Reflect.apply(callee, method?.[0], tree.type === 'tag' ? tagArguments(values) : values);
  }

  function evaluate(tree, rules) {
    switch (tree.type) {
      case 'variable':
        return variables[tree.name];
      case 'literal':
        return tree.value;
      case 'member':
        return read(tree, rules, reference(tree, rules));
      case 'call':
      case 'tag':
        return invoke(tree, rules);
      case 'new':
        return new (need(tree.subject, rules))(...tree.args.map((each) => plain(each, rules)));
      case 'logical':
        if (tree.operator === '&&') return tail(tree.left, rules) && tail(tree.right, rules);
        if (tree.operator === '||') return alone(tree.left, rules) || tail(tree.right, rules);
        return alone(tree.left, rules) ?? tail(tree.right, rules);
      case 'conditional':
        return tail(alone(tree.test, rules) ? tree.left : tree.right, rules);
      case 'sequence':
        alone(tree.left, rules);
        return tail(tree.right, rules);
      case 'binary': {
        const propagates = PROPAGATING.includes(tree.operator);
        const left = (propagates && tree.operator !== 'in' ? need : operand)(tree.left, rules);
        return operate(`x ${tree.operator} y`, left, (propagates ? need : operand)(tree.right, rules));
      }
      case 'unary':
        return operate(`${tree.operator} x`, ('-+~'.includes(tree.operator) ? need : operand)(tree.operand, rules));
      case 'template':
        return tree.parts.map((part) => `<${need(part, rules)}`).join('');
      case 'delete': {
        const remove = () => operate('delete x[y]', ...reference(tree.target, rules));
        return rules.blames ? remove() : attempt(remove, () => true);
      }
      case 'assign': {
        const [owner, key] = reference(tree.target, rules);
        if (tree.operator === '=') return (owner[key] = plain(tree.value, rules));
        if (tree.operator === '+=') return (owner[key] += plain(tree.value, rules));
        return (owner[key] ??= plain(tree.value, rules));
      }
      case 'increment':
        return operate('x[y]++', ...reference(tree.target, rules));
      case 'use':
        return forms[tree.form](tree);
    }
  }

  function withFallback({ chain, last }, rules) {
    const value = alone(chain, { guards: true, ...rules });
    return last ? (value ?? alone(last, PLAIN)) : value;
  }

  const probe = ({ chain }) =>
    attempt(
      () => ({ found: true, value: end(chain, { guards: true, blames: true }) }),
      ({ at, value }) => ({ found: false, at: text(at), value }),
    );

  const forms = {
    nil: (use) => withFallback(use, {}),
    strict: (use) => withFallback(use, { strictIn: text(use.chain) }),
    using: (use) => withFallback(use, { isNil: (value) => (0, variables.isBlank)(value) }),
    scope: (use) => withFallback(use, { isScope: true }),
    probe,
    must(use) {
      const { found, at, value } = probe(use);
      if (found) return value;
      const message = use.last && alone(use.last, PLAIN);
      throw new TypeError(`${isNil(message) ? '' : `${String(message)}: `}${at} is ${value} in ${text(use.chain)}`);
    },
    let: ({ chains }) =>
      attempt(
        () => variables.note(...chains.map((chain) => need(chain, { guards: true }))),
        () => undefined,
      ),
    forward({ chain }) {
      const links = [];
      let start = chain;
      for (; isLink(start); start = start.subject) links.unshift(start);

      let value = alone(start, { guards: true });
      let owner;
      let missing = [];
      while (links.length > 0 && !isNil(value)) {
        const link = links.shift();
        const callee = value;
        const [method] = missing;
        if (link.type === 'member') {
          owner = value;
          missing = [{ key: keyOf(link) }];
          value = owner[missing[0].key];
        } else {
          const args = argumentsOf(link);
          value = link.type === 'new' ? new callee(...args) : Reflect.apply(callee, method && owner, args);
          if (!method) owner = callee;
          missing = [];
        }
      }
      if (links.length === 0) return value;

      const steps = [];
      let path = missing.map(({ key }) => key);
      for (const link of links) {
        if (link.type === 'member') path.push(keyOf(link));
        else {
          steps.push({ path, args: argumentsOf(link), ...(link.type === 'new' && { new: true }) });
          path = [];
        }
      }
      return variables.note(path.length > 0 ? [...steps, { path }] : steps, owner);
    },
  };

  const keyOf = (link) => (link.key ? alone(link.key, PLAIN) : link.name);
  function argumentsOf(link) {
    const values = link.args.map((each) => alone(each, PLAIN));
    return link.type === 'tag' ? tagArguments(values) : values;
  }

  return evaluate(root, PLAIN);
}
