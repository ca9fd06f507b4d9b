import { messages, type MisuseKind } from './messages';
import { MEMBER_FORMS, SIGNATURES, type FormName } from './signatures';
import { isCall, isMember, isWrapper, type SyntaxNode } from './syntax';

/** A correct call of a form. */
export interface Use<Node> {
  kind: 'use';
  form: FormName;
  call: Node;
}

export interface Misuse<Node> {
  kind: MisuseKind;
  /** Where the fault is. */
  node: Node;
  message: string;
}

/**
 * Reads what the code does with one reference to the macro's binding.
 *
 * @param ancestors The reference, then its parent, and so on outwards. Read only as far as needed.
 * @returns Nothing for a reference in a type, such as `typeof nil`.
 */
export function readUse<Node extends { type: string }>(
  ancestors: Iterable<Node>,
): Use<Node> | Misuse<Node> | undefined {
  let form: FormName = 'nil';
  let child: SyntaxNode | undefined;
  for (const node of ancestors as Iterable<SyntaxNode>) {
    if (!child || (isWrapper(node) && node.expression === child)) {
      child = node;
    } else if (IN_TYPE.test(node.type)) {
      return undefined;
    } else if (form === 'nil' && isMember(node) && node.object === child) {
      const name = memberName(node);
      const member = MEMBER_FORMS.find((known) => known === name);
      if (!member) return misuse('unknownForm', node.property ?? node, messages.unknownForm(name));
      form = member;
      child = node;
    } else if (isCall(node) && node.callee === child) {
      return checkArguments<Node>(form, node) ?? { kind: 'use', form, call: node as Node };
    } else {
      break;
    }
  }
  return child && misuse('usedAsValue', child, messages.usedAsValue(form));
}

const IN_TYPE = /^(TSTypeQuery|TSTypeReference|TSQualifiedName|TypeofTypeAnnotation|GenericTypeAnnotation)$/;

function memberName({ computed, property }: SyntaxNode): string | undefined {
  if (!computed) return property?.name;
  return typeof property?.value === 'string' ? property.value : undefined;
}

function checkArguments<Node>(form: FormName, call: SyntaxNode): Misuse<Node> | undefined {
  const signature = SIGNATURES[form];
  const args = call.arguments ?? [];
  const spread = args.find((argument) => argument.type === 'SpreadElement');
  if (spread) return misuse('spreadArgument', spread, messages.spreadArgument(form));
  if (args.length < signature.min) return misuse('tooFewArguments', call, messages.tooFewArguments(form));
  const extra = args[signature.max];
  if (extra) return misuse('tooManyArguments', extra, messages.tooManyArguments(form));
  const fault = signature.check?.(args);
  return fault && misuse('wrongArgument', fault.node, messages.wrongArgument(form, fault.expected));
}

function misuse<Node>(kind: MisuseKind, node: SyntaxNode, message: string): Misuse<Node> {
  return { kind, node: node as Node, message };
}
