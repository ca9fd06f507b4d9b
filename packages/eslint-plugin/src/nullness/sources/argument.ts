// `function stamp(voucher) { return voucher.percent; }  stamp(null)`, and the same for an argument, an option or a
// prop that is doubted or left out. It is reported at the call, which is the one that is wrong.
import type { TSESTree } from '@typescript-eslint/utils';
import { valueOfAttribute } from '../../ast/attribute';
import { lastName } from '../../ast/names';
import { staticName } from '../../ast/static-name';
import { unwrap, withWrappers } from '../../ast/wrappers';
import { targetsByName } from '../callees/by-name';
import { fills, indexOfProp } from '../callees/given';
import { findingFor, isFollowed, isMeantToThrow, worded } from '../callees/handed';
import { describe } from '../callees/other-files';
import { needsOf } from '../callees/summaries';
import { isAssigned, mayBeKnown, referenceTo, targetAt, targetOf, type Target } from '../callees/targets';
import { below } from '../project/entity';
import type { Options } from '../project/lookup';
import { signatureAt, type Signature } from '../project/signatures';
import { NULL, UNDEFINED } from '../state/kinds';
import { UNKNOWN, valueOf } from '../state/value';
import type { Need } from '../summaries/summary';
import { memoizedInFile } from '../syntax/memo';
import type { Source } from '../view/source';
import type { SourceFile } from '../view/source-file';
import type { Finding, Handover, Operand, View } from '../view/view';

/** What a call gives for a need: an argument, nothing at all, or something that is not known. */
type Given = Operand | 'left out' | undefined;

export default {
  // A doubt about an argument is a lead of its own source. That leaves what the text shows: nil, or nothing.
  leads(view) {
    const { file } = view;
    const isLead = (node: Handover['node']): boolean =>
      (takersOfNil(file).has(node) ||
        (!file.isTyped && mayBeKnown(file, node.type === 'JSXOpeningElement' ? node.name : node.callee))) &&
      file.sources.handed(view, asWritten(view, node)) !== undefined;
    const leads = [...file.outline.calls.filter(isLead), ...file.outline.makers.filter(isLead)];
    leadsIn(file).found = new Set(leads);
    return leads;
  },
  // Last, since `weigh` rewords what other sources have found.
  rank: 100,
  weigh: worded,
  handed(view, handover) {
    const { about } = view.inquiry;
    if (about !== 'findings' && about !== 'needs') return undefined;
    const findings = needsAt(view, handover)?.flatMap((need) => {
      const given = givenFor(view, handover, need);
      if (given === 'left out') return (mayLeaveOut(view) && leftOut(view, handover, need)) || [];
      const words = (): string => `${nameOf(view, handover)} relies on it on ${describe(view.file, need.place)}`;
      return (
        (given &&
          findingFor(
            view,
            given,
            need,
            handover.node.type === 'JSXOpeningElement' ? 'nil prop' : 'nil argument',
            words,
          )) ??
        []
      );
    });
    return findings?.length ? findings : undefined;
  },
} satisfies Source;

/** Once these are known, no other call leaves anything out. */
const leadsIn = memoizedInFile((): { found?: ReadonlySet<TSESTree.Node> } => ({}));

/** The calls and elements with a written nil as an argument, an option or a prop. */
const takersOfNil = memoizedInFile(({ outline }: SourceFile) => {
  const takers = outline.nils.map((nil) => {
    const { parent } = withWrappers(nil);
    return parent?.type === 'Property' || parent?.type === 'JSXExpressionContainer' ? parent.parent.parent : parent;
  });
  return new Set(takers);
});

function asWritten(view: View, node: Handover['node']): Handover {
  const isElement = node.type === 'JSXOpeningElement';
  const args = (isElement ? node.attributes.map(valueOfAttribute) : node.arguments).map((argument) =>
    view.file.origins.isNilLiteral(argument)
      ? operandOf(view, argument)
      : { node: argument, path: undefined, value: UNKNOWN, time: 0 },
  );
  return { node, callee: isElement ? node.name : node.callee, args };
}

/** TypeScript checks that itself. */
function mayLeaveOut({ file, inquiry }: View): boolean {
  return inquiry.about === 'findings' && !file.isTyped;
}

/** Nothing where the call plainly gives all that the callee could need. */
function needsAt(view: View, handover: Handover): readonly Need[] | undefined {
  const { node, callee, args } = handover;
  if (callee.type === 'JSXIdentifier' && /^[a-z]/.test(callee.name)) return undefined;
  const isDoubted = args.some((argument) => isFollowed(view, argument) || hasNilOption(view, argument.node));
  if (!isDoubted && !(mayLeaveOut(view) && !hasSpread(handover) && (leadsIn(view.file).found?.has(node) ?? true)))
    return undefined;
  const unless = (signature: Signature): boolean =>
    fills(
      handover,
      signature,
      (value) => isDoubted && isFollowed(view, args[partsOf(handover).indexOf(value)] ?? operandOf(view, value)),
    );
  const target =
    node.type === 'JSXOpeningElement' ? componentOf(view, callee, { unless }) : targetOf(view.file, callee, { unless });
  if (!target && isDoubted && node.type === 'CallExpression' && !view.file.settings.strongOnly) {
    const [only, other] = targetsByName(view.file, callee);
    const needs = only && !other ? needsOf(view, only) : undefined;
    return needs?.filter(({ parameter }) => parameter < args.length).map((need) => ({ ...need, isCertain: false }));
  }
  if (!target || !(isDoubted || mayLack(handover, target))) return undefined;
  const signature = signatureAt((target.module ?? view.file.sourceCode).text, target.callable.start);
  // `render()` takes its props from `this`.
  return signature?.length && unless(signature) ? undefined : needsOf(view, target);
}

/** A class reads its props in `render`. */
function componentOf({ file }: View, name: TSESTree.Node, options: Options): Target | undefined {
  const reference = referenceTo(file, name);
  return reference && targetAt(file, reference, { ...options, methodOfClass: 'render' });
}

/** `draw({ shape: null })`, or `draw({ shape })` with a doubt about `shape`. */
function hasNilOption(view: View, node: TSESTree.Node): boolean {
  if (node.type !== 'ObjectExpression') return false;
  return node.properties.some((one) => one.type === 'Property' && isFollowed(view, operandOf(view, one.value)));
}

function partsOf({ node }: Handover): readonly TSESTree.Node[] {
  return node.type === 'JSXOpeningElement' ? node.attributes : node.arguments;
}

function hasSpread(handover: Handover): boolean {
  return partsOf(handover).some(({ type }) => type === 'JSXSpreadAttribute' || type === 'SpreadElement');
}

function mayLack({ node }: Handover, { callable: { arity, props } }: Target): boolean {
  if (node.type === 'JSXOpeningElement') {
    return !props || props.some((prop) => prop !== 'children' && indexOfProp(node, prop) < 0);
  }
  return node.arguments.length < arity || (props !== undefined && node.arguments[0]?.type === 'ObjectExpression');
}

function givenFor(view: View, { node, args }: Handover, { parameter, member }: Need): Given {
  if (node.type === 'JSXOpeningElement') {
    if (parameter > 0 || member === undefined) return undefined;
    const index = indexOfProp(node, member);
    if (node.attributes.some(({ type }, at) => type === 'JSXSpreadAttribute' && at > index)) return undefined;
    return index >= 0 ? args[index] : member === 'children' && node.parent.children.length > 0 ? undefined : 'left out';
  }
  if (node.arguments.some(({ type }, at) => type === 'SpreadElement' && at <= parameter)) return undefined;
  if (member === undefined) return args[parameter] ?? 'left out';
  const options = node.arguments[parameter];
  return options?.type === 'ObjectExpression' ? optionIn(view, options, member) : undefined;
}

/** `draw({ shape })` */
function optionIn(view: View, { properties }: TSESTree.ObjectExpression, name: string): Given {
  const last = properties.findLast((one) => one.type === 'SpreadElement' || (staticName(one) ?? name) === name);
  if (!last) return name in Object.prototype ? undefined : 'left out';
  if (last.type === 'SpreadElement' || last.computed) return undefined;
  return operandOf(view, last.value);
}

function operandOf(view: View, node: TSESTree.Node): Operand {
  const path = view.paths.of(node);
  const nil = view.file.origins.isNilLiteral(node) && (unwrap(node).type === 'Literal' ? NULL : UNDEFINED);
  const value = nil ? valueOf(nil, view.file.sources.literal(view, node, nil)) : path && view.read(path);
  return { node, path, value: value || UNKNOWN, time: 0 };
}

function leftOut(view: View, handover: Handover, need: Need): Finding | undefined {
  const { node, callee } = handover;
  const isElement = node.type === 'JSXOpeningElement';
  if (!(need.nil & UNDEFINED)) return undefined;
  if (isMeantToThrow(node) || isPromisified(node, need) || (isElement && mayGetProp(view, node, need)))
    return undefined;
  const what = isElement ? 'prop' : need.member === undefined ? 'argument' : 'option';
  const reason = `this ${isElement ? 'element' : 'call'} leaves the ${what} out, and ${nameOf(view, handover)} relies on it on ${describe(view.file, need.place)}`;
  const evidence = need.isCertain ? 'strong' : 'weak';
  const kind = `${what} left out`;
  const subject = isElement ? callee : node;
  return {
    subject,
    kinds: UNDEFINED,
    need,
    name: need.name || `argument ${need.parameter + 1}`,
    doubt: { cause: { kind, reason, evidence }, node: subject, nil: UNDEFINED, origin: need.place },
  };
}

/** `await load(id)` where `load` takes a callback: something has wrapped it to give a promise. */
function isPromisified({ parent }: TSESTree.Node, { link }: Need): boolean {
  return (
    link === '()' &&
    (parent?.type === 'AwaitExpression' || (parent?.type === 'MemberExpression' && lastName(parent) === 'then'))
  );
}

/** From `defaultProps`, or from a component that clones the element: `<Tooltip content={<Details />} />`. */
function mayGetProp({ file }: View, element: TSESTree.JSXOpeningElement, { member = '' }: Need): boolean {
  const component = referenceTo(file, element.name);
  if (component && isAssigned(file, below(component, 'defaultProps', member))) return true;
  const holder = element.parent.parent;
  return holder.type === 'JSXExpressionContainer' && holder.parent.type === 'JSXAttribute';
}

function nameOf({ file }: View, { node, callee }: Handover): string {
  return node.type === 'JSXOpeningElement' ? file.sourceCode.getText(callee) : lastName(callee) || 'the function';
}
