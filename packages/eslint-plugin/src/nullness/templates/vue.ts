// <p v-if="user">{{ user.name }}</p>   becomes   if (this.user) { this.user.name; }
import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from '../../ast/tree';
import { Builder, type Place } from './builder';
import { timingOfContent, type Template } from './template';
import { namesOf } from './vue-names';

type Node = TSESTree.Node;

// The parts of vue-eslint-parser's tree that are read.
type Expression =
  | Node
  | (Place & { type: 'VForExpression'; left: Node[]; right: Node })
  | (Place & { type: 'VOnExpression'; body: Node[] })
  | (Place & { type: 'VSlotScopeExpression'; params: Node[] })
  | (Place & { type: 'VFilterSequenceExpression'; expression: Node; filters: { arguments: Node[] }[] });

interface Container extends Place {
  type: 'VExpressionContainer';
  expression: Expression | null;
  references: { id: TSESTree.Identifier; variable: { kind: string; id: Node } | null }[];
}

type Attribute = Place &
  (
    | { directive: false; key: { name: string }; value: { value: string } | null }
    | {
        directive: true;
        key: { name: { name: string }; argument: Container | { type: 'VIdentifier'; name: string } | null };
        value: Container | null;
      }
  );

export interface Element extends Place {
  type: 'VElement';
  rawName: string;
  namespace: string;
  startTag: { attributes: Attribute[] };
  children: (Element | Container | { type: 'VText' })[];
  variables: { kind: string; id: Node }[];
}

/** Elements and built-in components that render their content at once. */
const PLAIN: ReadonlySet<string> = new Set(
  `a abbr address article aside audio b bdi blockquote body button canvas caption center cite code colgroup datalist dd
  del details dfn dialog div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 header hgroup i
  iframe ins kbd label legend li main mark menu meter nav object ol optgroup option output p picture pre progress q s
  samp search section select slot small span strong sub summary sup table tbody td template textarea tfoot th thead time
  tr u ul var video transition transitiongroup keepalive teleport suspense routerlink nuxtlink`.split(/\s+/),
);

function isPlain({ rawName, namespace }: Element): boolean {
  const isBuiltIn = /^(?:transition|keep|teleport|suspense|router|nuxt)/i.test(rawName);
  if (namespace.endsWith('svg') && /^[a-z][^-]*$/.test(rawName)) return true;
  return PLAIN.has(isBuiltIn ? rawName.toLowerCase().replace('-', '') : rawName);
}

function directive({ startTag }: Element, ...names: string[]): { value: Container | null } | undefined {
  return startTag.attributes.find((one) => one.directive && names.includes(one.key.name.name)) as never;
}

function nameOf(attribute: Attribute): string {
  if (!attribute.directive) return attribute.key.name;
  const { name, argument } = attribute.key;
  return name.name === 'bind' && argument?.type === 'VIdentifier' ? argument.name : `v-${name.name}`;
}

export function lowerVue(tree: Tree, root: Element): Template {
  const build = new Builder(tree);

  function content(children: Element['children']): Node[] {
    const statements: Node[] = [];
    /** The last `v-if` or `v-else-if`, while a `v-else` may follow. */
    let open: { alternate: Node | null } | undefined;
    for (const child of children) {
      if (child.type === 'VExpressionContainer') statements.push(...values(child));
      if (child.type !== 'VElement') continue;
      const condition = directive(child, 'if', 'else-if');
      const test = condition && ((condition.value?.expression as Node | null) ?? build.unknown(child));
      let statement: Node;
      if (!test) statement = build.block(child, repeated(child, element(child)));
      else if (testsItem(child, condition.value)) {
        statement = build.block(child, repeated(child, [build.branch(child, test, element(child))]));
      } else statement = build.branch(child, test, repeated(child, element(child)));

      if (!directive(child, 'else', 'else-if')) statements.push(statement);
      else if (open) open.alternate = statement;
      else statements.push(build.branch(child, build.unknown(child), [statement]));
      open = statement.type === 'IfStatement' ? statement : undefined;
    }
    return statements;
  }

  /** Vue 2 runs `v-for` before the `v-if` of the same element, and Vue 3 after it. A test of the item shows which. */
  function testsItem({ variables }: Element, test: Container | null): boolean {
    return test?.references.some(({ variable }) => variable && variables.includes(variable)) ?? false;
  }

  function repeated(node: Element, body: Node[]): Node[] {
    const loop = directive(node, 'for')?.value?.expression;
    return loop?.type === 'VForExpression' ? [build.loop(node, loop.left, loop.right, body)] : body;
  }

  function element(node: Element): Node[] {
    const { attributes } = node.startTag;
    const own = attributes.flatMap(attribute);
    const children = content(node.children);
    const scope = directive(node, 'slot', 'slot-scope', 'scope')?.value?.expression;
    const params = scope?.type === 'VSlotScopeExpression' ? scope.params : [];
    // A slot with parameters is rendered for each of some rows, or once there is some result.
    if (params.length > 0 && !directive(node, 'slot')) return build.apart('later', node, params, [...own, ...children]);
    if (params.length > 0) return [...own, ...build.apart('later', node, params, children)];
    // The content of `<slot>` is a fallback.
    if (isPlain(node) && node.rawName !== 'slot') return [...own, ...children];
    return [...own, ...build.apart(timingOfContent(node.rawName, attributes.map(nameOf)), node, [], children)];
  }

  function attribute(node: Attribute): Node[] {
    const isRef = nameOf(node) === 'ref';
    if (!node.directive) return isRef && node.value ? [build.ref(node.value.value, node)] : [];
    const { name, argument } = node.key;
    const key = argument?.type === 'VExpressionContainer' ? values(argument) : [];
    const expression = node.value?.expression;
    if (!expression || name.name === 'if' || name.name === 'else-if') return key;
    if (isRef) return [build.ref('*', node), ...build.apart('mounted', node, [], values(node.value))];
    if (expression.type === 'VOnExpression') {
      return [
        ...key,
        ...build.apart(
          'later',
          node,
          [],
          expression.body.map((one) => build.copy(one)),
        ),
      ];
    }
    if (name.name === 'on' && argument) return [...key, ...build.apart('later', node, [], values(node.value))];
    // `v-show` tests its value, and renders the element whatever the outcome.
    if (name.name === 'show') return [build.branch(node, expression as Node, [])];
    const write = name.name === 'model' ? build.apart('later', node, [], [build.assign(expression as Node)]) : [];
    return [...key, ...values(node.value), ...write];
  }

  function values(container: Container | null): Node[] {
    const expression = container?.expression;
    switch (expression?.type) {
      case 'VForExpression':
      case 'VOnExpression':
      case 'VSlotScopeExpression':
        return [];
      case 'VFilterSequenceExpression':
        return [expression.expression, ...expression.filters.flatMap((filter) => filter.arguments)].flatMap((one) =>
          build.show(one),
        );
      default:
        return build.show(expression);
    }
  }

  const { options, meaningOf } = namesOf(tree);
  // As a method of the component, the function has the component's `this`.
  const key = build.make('Identifier', root, { name: 'render' });
  const parent = options ? build.make('Property', root, { key, kind: 'init', parent: options }) : tree.ast;
  // Of a template in Pug, or in another file, nothing is known.
  const isForeign = root.startTag.attributes.some(
    (one) => !one.directive && (one.key.name === 'src' || (one.key.name === 'lang' && one.value?.value !== 'html')),
  );
  return build.finish('vue', isForeign ? [build.ref('*', root)] : content(root.children), parent, meaningOf);
}
