import type * as t from '@babel/types';
import {
  array,
  arrow,
  call,
  declaration,
  id,
  inherit,
  member,
  number,
  property,
  returning,
  statementsOf,
  voidZero,
} from '../../emit/nodes';
import type { Site } from '../../emit/site';
import { isFunction } from '../../tree/kinds';
import { someNode } from '../../tree/places';
import { toDeclarators } from './destructuring';
import { destructures, Flattener, untyped } from './patterns';

type Parameter = t.Function['params'][number];

/**
 * Lets patterns in parameters take nil for empty. Each gets a plain name in its place, and is bound by a default in an
 * added rest parameter. So `length`, the scope of defaults, and the moment at which a generator runs them all stay.
 *
 *     function ({ a }, b = a) {}        function (p, q = void 0, ...{ nil: { a } = p ?? {}, nil: [b = a] = [q] }) {}
 */
export function guardParameters(fn: t.Function, site: Site): t.Node {
  const bindsInBody = fn.params.some(destructures) && site.file.isMemoised(fn) && canBindInBody(fn, site);
  site.file.descend(fn, site);
  const first = fn.params.findIndex(destructures);
  if (first === -1) return fn;

  const flattener = new Flattener(site.inFrame(undefined));
  const params = fn.params.map((param, index) => (index < first ? param : standIn(param, flattener, site)));
  const last = params.at(-1);
  const hasRest = last?.type === 'RestElement';

  if (bindsInBody) {
    // To React Compiler, a function with a rest parameter is no component.
    statementsOf(fn).unshift(declaration('let', toDeclarators(flattener.bindings)));
    return Object.assign(fn, { params });
  }

  if (('kind' in fn && fn.kind === 'set') || (hasRest && fn.type === 'ArrowFunctionExpression')) {
    // No room for a rest parameter of ours. Neither of these can be a generator, so an inner arrow does the binding.
    const inner = { ...arrow(asDefaults(flattener), fn.body), async: fn.async ?? false };
    return Object.assign(fn, { params, body: returning(call(inner, [])), expression: false });
  }

  const defaults = asDefaults(flattener);
  if (hasRest) {
    params.pop();
    const slice = member(member(array([]), id('slice')), id('call'));
    const right = call(slice, [id('arguments'), number(params.filter((param) => !isThis(param)).length)]);
    defaults.unshift(inherit({ type: 'AssignmentPattern', left: untyped(last.argument as t.Identifier), right }, last));
  }
  // The rest array has no `nil`, so every default runs.
  const argument: t.ObjectPattern = {
    type: 'ObjectPattern',
    properties: defaults.map((each) => property('nil', each)),
  };
  return Object.assign(fn, { params: [...params, { type: 'RestElement', argument }] });
}

/** The body must not declare a name that the parameters bind or read, and a generator's would run too late. */
function canBindInBody({ params, body, generator }: t.Function, { file }: Site): boolean {
  const mayClash = (node: t.Node): boolean =>
    isFunction(node)
      ? someNode(node.body, file.childKeys, mayClash)
      : node.type === 'Identifier' && file.bindings.isDeclaredIn(node.name, body);
  return !generator && !params.some((param) => someNode(param, file.childKeys, mayClash));
}

/** A parameter that runs no code and counts the same for `length`. A default moves too: it may read a moved name. */
function standIn(param: Parameter, flattener: Flattener, site: Site): Parameter {
  if (param.type !== 'AssignmentPattern' && !destructures(param)) return param;
  const name = site.file.names.fresh('part');
  if (param.type === 'RestElement') {
    flattener.bind(param.argument, id(name));
    return inherit({ type: 'RestElement', argument: id(name) }, param);
  }
  flattener.bind(param, id(name));
  const { decorators } = (param.type === 'AssignmentPattern' ? param.left : param) as t.Identifier;
  const plain = { ...id(name), decorators };
  return param.type === 'AssignmentPattern' ? { type: 'AssignmentPattern', left: plain, right: voidZero() } : plain;
}

function asDefaults({ bindings }: Flattener): t.AssignmentPattern[] {
  return bindings.map(({ target, value }) => ({ type: 'AssignmentPattern', left: target, right: value }));
}

/** TypeScript's `this` parameter, which is not there at run time. */
function isThis(param: Parameter): boolean {
  return param.type === 'Identifier' && param.name === 'this';
}
