// What the text of a call gives to its callee, as far as that can spare a look at the callee's body.
import type { TSESTree } from '@typescript-eslint/utils';
import { staticName } from '../../ast/static-name';
import type { Parameter, Signature } from '../project/signatures';
import type { Handover } from '../view/view';

/** @param isDoubted Whether an argument, or the value of an option or a prop, may be nil. */
export function fills({ node }: Handover, signature: Signature, isDoubted: (value: TSESTree.Node) => boolean): boolean {
  const isMet = ({ hasDefault, isTested }: Parameter, value: TSESTree.Node | undefined): boolean =>
    isTested || (value ? !isDoubted(value) : hasDefault);

  if (node.type === 'JSXOpeningElement') {
    const isGiven = (prop: Parameter): boolean =>
      prop.name === 'children' || isMet(prop, node.attributes[indexOfProp(node, prop.name)]);
    return signature.length === 0 || signature[0]?.parts?.every(isGiven) === true;
  }
  return signature.every((parameter, position) => {
    const argument = node.arguments[position];
    if (argument?.type !== 'ObjectExpression') return isMet(parameter, argument);
    const { parts } = parameter;
    if (parts) return parts.every((part) => isMet(part, optionNamed(argument, part.name)));
    return !argument.properties.some((one) => one.type === 'Property' && isDoubted(one.value));
  });
}

export function indexOfProp({ attributes }: TSESTree.JSXOpeningElement, name: string): number {
  return attributes.findLastIndex((one) => one.type === 'JSXAttribute' && one.name.name === name);
}

function optionNamed({ properties }: TSESTree.ObjectExpression, name: string): TSESTree.Node | undefined {
  const last = properties.findLast((one) => one.type === 'Property' && staticName(one) === name);
  return (last as TSESTree.Property | undefined)?.value;
}
