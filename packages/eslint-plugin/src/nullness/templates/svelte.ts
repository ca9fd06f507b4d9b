// {#if user}<p>{user.name}</p>{/if}   becomes   if (user) { user.name; }
import type { TSESTree } from '@typescript-eslint/utils';
import type { Tree } from '../../ast/tree';
import { Builder, topVariable, type Place } from './builder';
import { timingOfContent, type Template } from './template';

type Node = TSESTree.Node;

/** The fields of svelte-eslint-parser's nodes that are read, whichever sort of node has them. */
interface Markup extends Place {
  type: string;
  kind?: string;
  name?: Node;
  expression?: Node | null;
  argument?: Node;
  children?: Markup[];
  startTag?: { attributes: Markup[] };
  else?: Markup | null;
  pending?: Markup | null;
  then?: (Markup & { value: Node | null }) | null;
  catch?: (Markup & { error: Node | null }) | null;
  context?: Node | null;
  index?: Node | null;
  key?: Node | null;
  value?: unknown;
  params?: Node[];
  declaration?: TSESTree.VariableDeclarator;
  declarations?: TSESTree.VariableDeclarator[];
  body?: Markup | Markup[];
}

export function lowerSvelte(tree: Tree): Template {
  const build = new Builder(tree);

  function content(parent: Pick<Markup, 'children'> | null | undefined): Node[] {
    return parent?.children?.flatMap(lower) ?? [];
  }

  function lower(node: Markup): Node[] {
    const expression = node.expression ?? build.unknown(node);
    switch (node.type) {
      case 'SvelteElement':
        return element(node);
      case 'SvelteIfBlock':
        return [build.branch(node, expression, content(node), node.else && build.block(node.else, content(node.else)))];
      case 'SvelteEachBlock':
        return [
          build.loop(node, [node.context, node.index], expression, [...build.show(node.key), ...content(node)]),
          ...(node.else ? [build.branch(node.else, build.unknown(node), content(node.else))] : []),
        ];
      case 'SvelteAwaitBlock':
        return [
          ...build.show(expression),
          build.block(node, content(node.pending)),
          ...build.apart('later', node, [node.then?.value ?? []].flat(), content(node.then)),
          ...build.apart('later', node, [node.catch?.error ?? []].flat(), content(node.catch)),
        ];
      case 'SvelteSnippetBlock':
        return build.apart('later', node, (node.params ?? []).map(withoutDefault), content(node));
      case 'SvelteConstTag':
        return (node.declarations ?? [node.declaration ?? []].flat()).map(({ id, init }) =>
          build.declare(id, init && build.copy(init)),
        );
      case 'SvelteAttribute':
      case 'SvelteStyleDirective':
        return content({ children: node.value as Markup[] });
      case 'SvelteSpreadAttribute':
        return build.show(node.argument);
      case 'SvelteDirective':
        return directive(node);
      case 'SvelteAttachTag':
        return build.apart('mounted', node, [], build.show(expression));
      case 'SvelteKeyBlock':
        return [...build.show(expression), build.block(node, content(node))];
      default:
        return build.show(node.expression);
    }
  }

  function element(node: Markup): Node[] {
    const attributes = node.startTag?.attributes ?? [];
    const own = attributes.flatMap(lower);
    const name = node.name ? tree.getText(node.name) : '';
    const params = attributes.flatMap(({ kind, expression }) => (kind === 'Let' && expression) || []);
    if (params.length > 0) return build.apart('later', node, params, [...own, ...content(node)]);
    const isPlain = node.kind === 'html' ? name !== 'slot' : /^svelte:(?:head|element|fragment)$/.test(name);
    if (isPlain) return [...own, build.block(node, content(node))];
    const names = attributes.map(({ key }) => (key ? tree.getText(key).replace('bind:', '') : ''));
    const timing = name === 'svelte:boundary' ? 'later' : timingOfContent(name, names);
    return [...own, ...build.apart(timing, node, [], content(node))];
  }

  function directive(node: Markup): Node[] {
    const { kind, expression, key } = node;
    if (!expression || kind === 'Let') return [];
    if (kind === 'EventHandler') return build.apart('later', node, [], build.show(expression));
    if (kind === 'Class' || expression.type === 'SequenceExpression') return build.show(expression);
    if (kind !== 'Binding') return build.apart('mounted', node, [], build.show(expression));
    // A component that is bound to may give a first value as it starts.
    const isElement = key && tree.getText(key) === 'bind:this';
    return isElement ? build.apart('mounted', node, [], [build.assign(expression)]) : [build.assign(expression)];
  }

  const top = tree.ast.body as unknown as Markup[];
  const reactive = top
    .flatMap((node) => (node.type === 'SvelteScriptElement' ? [node.body ?? []].flat() : []))
    .flatMap((node) => (node.type === 'SvelteReactiveStatement' ? [build.copy(node.body as Node)] : []));
  // Svelte orders the `$:` statements by what they assign and read, so none is taken to run before another.
  const body = [
    ...reactive.flatMap((one) => build.apart('reactive', one, [], [labelled(one)])),
    ...content({ children: top }),
  ];
  return build.finish('svelte', body, tree.ast, (name) => {
    const variable = topVariable(tree, name);
    return variable && { variable };
  });

  /** `break $` leaves the statement. */
  function labelled(statement: Node): Node {
    return build.make('LabeledStatement', statement, {
      label: build.make('Identifier', statement, { name: '$' }),
      body: statement,
    });
  }
}

function withoutDefault(parameter: Node): Node {
  if (parameter.type === 'AssignmentPattern') return parameter.left;
  return parameter.type === 'RestElement' ? parameter.argument : parameter;
}
