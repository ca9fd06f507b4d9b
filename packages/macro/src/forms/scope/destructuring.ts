// The places other than parameters where a pattern can stand, and how each runs the bindings of the flattened pattern.
import type * as t from '@babel/types';
import { assign, block, declaration, declarator, id, inherit, sequence, store } from '../../emit/nodes';
import type { Site } from '../../emit/site';
import { Flattener, isPattern, type Binding } from './patterns';
import { guardTargets } from './targets';

/** `const { a } = x` */
export function guardDeclaration(node: t.VariableDeclaration, site: Site): t.Node {
  site.file.descend(node, site);
  node.declarations = node.declarations.flatMap((each) => {
    if (!each.init || !isPattern(each.id)) return each;
    return toDeclarators(new Flattener(site).bind(each.id, each.init).bindings).map((part) => inherit(part, each));
  });
  return node;
}

/** `({ a } = x)`, whose value is still `x`. */
export function guardAssignment(node: t.AssignmentExpression, outer: Site): t.Node {
  return outer.build((site) => {
    site.file.descend(node, site);
    const whole = site.temporaries.own('part');
    return inherit(sequence([store(whole, node.right), ...toAssignments(node.left, whole, site)], id(whole)), node);
  });
}

/** `for (const { a } of list) body` becomes `for (const p of list) { const { a } = p ?? {}; body }`. */
export function guardLoopHead(loop: t.ForXStatement, site: Site): t.Node {
  const { left, body } = loop;
  const declared = left.type === 'VariableDeclaration' ? left : undefined;
  const [variable] = declared?.declarations ?? [];
  const target = guardTargets(variable?.id ?? left, site);
  if (!isPattern(target)) {
    loop.left = declared ?? (target as t.LVal);
    return loop;
  }

  const item = site.file.names.fresh('part');
  const unpack: t.Statement[] = declared
    ? [
        inherit(
          declaration(declared.kind, toDeclarators(new Flattener(site).bind(target, id(item)).bindings)),
          declared,
        ),
      ]
    : toAssignments(target, item, site).map((expression) => ({ type: 'ExpressionStatement', expression }));
  loop.left = declaration('const', [inherit(declarator(id(item)), variable ?? target)]);
  loop.body = block([...unpack, body]);
  return loop;
}

/** `catch ({ code })` */
export function guardCatch(clause: t.CatchClause, site: Site): t.Node {
  site.file.descend(clause, site);
  if (isPattern(clause.param)) {
    const thrown = site.file.names.fresh('part');
    const { bindings } = new Flattener(site).bind(clause.param, id(thrown));
    clause.param = id(thrown);
    clause.body = block([declaration('let', toDeclarators(bindings)), clause.body]);
  }
  return clause;
}

export function toDeclarators(bindings: Binding[]): t.VariableDeclarator[] {
  return bindings.map(({ target, value }) => declarator(target, value));
}

function toAssignments(pattern: t.Node, source: string, site: Site): t.Expression[] {
  const { bindings } = new Flattener(site, () => site.temporaries.own('part')).bind(pattern, id(source));
  return bindings.map(({ target, value }) => assign(target, value));
}
