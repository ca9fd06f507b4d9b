import type * as t from '@babel/types';
import { asLink, peel } from '../../chain/read';
import { keyOf, memberOf } from '../../emit/links';
import { Lowering } from '../../emit/lowering';
import { object } from '../../emit/nodes';
import type { Site } from '../../emit/site';

/**
 * Guards the code inside what a pattern or a loop assigns to: keys, defaults and the owners of members. Such an
 * assignment cannot be skipped, so with no owner it goes to an object that is thrown away: `[(a?.b ?? {}).c] = list`.
 */
export function guardTargets<Node extends t.Node>(target: Node, site: Site): Node {
  const node: t.Node = target;
  switch (node.type) {
    case 'ObjectPattern':
      node.properties = node.properties.map((entry) => guardTargets(entry, site));
      break;
    case 'ArrayPattern':
      node.elements = node.elements.map((element) => element && guardTargets(element, site));
      break;
    case 'ObjectProperty':
      node.key = site.plain(node.key);
      node.value = guardTargets(node.value, site);
      break;
    case 'AssignmentPattern':
      node.left = guardTargets(node.left, site);
      node.right = site.plain(node.right);
      break;
    case 'RestElement':
      node.argument = guardTargets(node.argument, site);
      break;
    default:
      return (guardMember(node, site) ?? target) as Node;
  }
  if ('decorators' in node) node.decorators &&= node.decorators.map((decorator) => site.plain(decorator));
  return target;
}

function guardMember(node: t.Node, site: Site): t.Node | undefined {
  const link = asLink(peel(node as t.Expression));
  if (link?.kind !== 'member') return undefined;
  const { subject } = link;
  const owner =
    subject.type === 'Super' ? subject : site.build((inner) => new Lowering(inner).valueOr(subject, object()));
  return memberOf(link, owner, keyOf(site, link));
}
