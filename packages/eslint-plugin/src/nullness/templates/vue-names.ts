// What the names in a Vue template mean.
import type { TSESTree } from '@typescript-eslint/utils';
import { lastName } from '../../ast/names';
import type { Tree } from '../../ast/tree';
import { variableOf, type Variable } from '../../ast/variables';
import { entriesOf, membersOf } from '../../ast/vue-options';
import { unwrap } from '../../ast/wrappers';
import { hasSetupScript } from '../../sight/host';
import { topVariable, type Meaning } from './builder';

type Node = TSESTree.Node;

/** What these give has a `value`, which a template reads without saying so. */
const REF_MAKERS = /^(?:ref|shallowRef|customRef|toRef|computed|useTemplateRef|defineModel)$/;

/** The globals that a template can reach. */
const GLOBALS =
  /^(?:undefined|NaN|Infinity|is(?:NaN|Finite)|parse(?:Int|Float)|(?:de|en)codeURI\w*|Math|Number|Date|Array|Object|Boolean|String|RegExp|Map|Set|JSON|Intl|BigInt|Symbol|Error|console|require|\$event)$/;

export function namesOf(tree: Tree): { options: Node | undefined; meaningOf: (name: string) => Meaning | undefined } {
  const options = optionsOf(tree);
  const members = options && membersOf(options);
  const hasSetup = hasSetupScript(tree.text);
  const props = hasSetup ? propsCallOf(tree) : undefined;
  const holder = props && holderOf(props);
  const propsVariable = holder?.type === 'Identifier' ? topVariable(tree, holder.name) : undefined;

  function meaningOf(name: string): Meaning | undefined {
    const member = members?.get(name);
    const variable = hasSetup ? topVariable(tree, name) : undefined;
    if (variable) return unwrapped(variable);
    if (member?.group === 'setup' && member.node.type === 'Identifier') {
      const returned = variableOf(member.node, tree);
      if (returned) return unwrapped(returned);
    }
    if (member || name === '$refs') return { member: name };
    if (!props || GLOBALS.test(name) || name.startsWith('$')) return undefined;
    return propsVariable ? { variable: propsVariable, member: name } : { member: name };
  }
  return { options, meaningOf };
}

function unwrapped(variable: Variable): Meaning {
  const node = variable.defs[0]?.node;
  const init = node?.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init && unwrap(node.init);
  const isRef = init && init.type === 'CallExpression' && REF_MAKERS.test(lastName(init.callee));
  return isRef ? { variable, member: 'value' } : { variable };
}

/** The object in `export default {…}` or `export default defineComponent({…})`. */
function optionsOf({ ast }: Tree): Node | undefined {
  const exported = ast.body.find((one) => one.type === 'ExportDefaultDeclaration')?.declaration;
  const value = exported && unwrap(exported);
  const object = value?.type === 'CallExpression' ? value.arguments.at(-1) : value;
  return object?.type === 'ObjectExpression' && entriesOf(object).size > 0 ? object : undefined;
}

/** `defineProps(…)`, or the `withDefaults(…)` around it. */
export function propsCallOf({ ast }: Tree): TSESTree.CallExpression | undefined {
  return ast.body
    .flatMap((statement) => {
      if (statement.type === 'ExpressionStatement') return [statement.expression];
      return statement.type === 'VariableDeclaration' ? statement.declarations.map(({ init }) => init) : [];
    })
    .find(
      (node): node is TSESTree.CallExpression =>
        node?.type === 'CallExpression' && /^(?:defineProps|withDefaults)$/.test(lastName(node.callee)),
    );
}

function holderOf({ parent }: Node): Node | undefined {
  return parent?.type === 'VariableDeclarator' ? parent.id : undefined;
}
