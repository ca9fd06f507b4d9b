import type { TSESTree } from '@typescript-eslint/utils';
import { staticString } from '../../ast/static-name';
import type { Exits } from '../flow/solve';
import type { Doubt } from '../state/doubt';
import {
  type Kinds,
  ANY,
  BIGINT,
  BOOLEAN,
  NIL,
  NOT_NIL,
  NULL,
  NUMBER,
  STRING,
  TRUTHY,
  UNDEFINED,
} from '../state/kinds';
import { doubted } from '../state/value';
import type { Operand } from '../view/view';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { narrow, testForNil, trust, trustPath, use } from './narrowing';

const OPERATORS: ReadonlySet<string> = new Set(['===', '!==', '==', '!=', '<', '<=', '>', '>=', 'in', 'instanceof']);

const KINDS_BY_TYPEOF = new Map([
  ['undefined', UNDEFINED],
  ['object', NULL | TRUTHY],
  ['function', TRUTHY],
  ['symbol', TRUTHY],
  ['string', STRING],
  ['number', NUMBER],
  ['bigint', BIGINT],
  ['boolean', BOOLEAN],
]);

export function isComparison(node: TSESTree.Node): node is TSESTree.BinaryExpression {
  return node.type === 'BinaryExpression' && OPERATORS.has(node.operator);
}

export function compare(frame: Frame, node: TSESTree.BinaryExpression): Exits {
  const { operator } = node;
  const left = evaluate(frame, node.left);
  const right = evaluate(frame, node.right);
  if (operator === 'in' && !frame.file.macro.ruledBy(node)) use(frame, right);
  const whenTrue = frame.passed(node, true);
  const whenFalse = frame.passed(node, false);

  switch (operator) {
    case '===':
    case '==':
      return equate(frame, { whenTrue, whenFalse }, left, right, operator === '===', node);
    case '!==':
    case '!=':
      return swap(equate(frame, swap({ whenTrue, whenFalse }), left, right, operator === '!==', node));
    case 'instanceof':
      return { whenTrue: narrow(frame, whenTrue, left, TRUTHY, node), whenFalse };
    case 'in':
      return { whenTrue: trustPath(frame, trust(frame, whenTrue, left), memberNamedBy(frame, right, left)), whenFalse };
    default: {
      // Nothing is less or greater than undefined.
      const ordered = [left, right].filter(({ chain, value }) => chain ?? value.doubt);
      const store = ordered.reduce((sum, operand) => trust(frame, sum, operand), whenTrue);
      return implied(frame, node, { whenTrue: store, whenFalse });
    }
  }
}

function implied(frame: Frame, test: TSESTree.BinaryExpression, exits: Exits): Exits {
  const stores = { ...exits };
  for (const { outcome, path, doubt } of frame.file.sources.compared(frame, test) ?? []) {
    const side = outcome ? 'whenTrue' : 'whenFalse';
    if (!stores[side].get(path)) stores[side] = frame.record(stores[side], path, doubted(doubt));
  }
  return stores;
}

/** Narrows the stores in which two operands are and are not equal. */
export function equate(
  frame: Frame,
  exits: Exits,
  a: Operand,
  b: Operand,
  isStrict: boolean,
  test: TSESTree.Node,
): Exits {
  return equateOne(frame, equateOne(frame, exits, a, b, isStrict, test), b, a, isStrict, test);
}

function equateOne(
  frame: Frame,
  { whenTrue, whenFalse }: Exits,
  subject: Operand,
  other: Operand,
  isStrict: boolean,
  test: TSESTree.Node,
): Exits {
  if (subject.typeOf) return testTypeof(frame, { whenTrue, whenFalse }, subject.typeOf, other, test);
  const { kinds, doubt } = other.value;
  if (!subject.path && !subject.chain) return { whenTrue, whenFalse };
  if (frame.file.origins.isNilLiteral(other.node)) {
    const nil = isStrict ? kinds : NIL;
    return {
      whenTrue: narrow(frame, whenTrue, subject, nil, test, testForNil(frame, subject, test, nil)),
      whenFalse: narrow(frame, whenFalse, subject, ANY & ~nil, test),
    };
  }
  if (!(kinds & NIL))
    return { whenTrue: narrow(frame, whenTrue, subject, isStrict ? kinds : NOT_NIL, test), whenFalse };
  // `node?.type === Types.Call` is taken to rule out nil, though the right side might be undefined.
  const isDoubted = subject.chain ?? subject.value.doubt;
  return { whenTrue: isDoubted && !doubt ? trust(frame, whenTrue, subject) : whenTrue, whenFalse };
}

function testTypeof(frame: Frame, exits: Exits, subject: Operand, name: Operand, test: TSESTree.Node): Exits {
  const kinds = KINDS_BY_TYPEOF.get(staticString(name.node) ?? '');
  if (staticString(name.node) === 'null' || frame.file.origins.isNilLiteral(name.node)) {
    // `typeof` never gives these, so the test is meant as a guard and stops nothing.
    const doubt = testForNil(frame, subject, test, NIL);
    return { ...exits, whenFalse: narrow(frame, exits.whenFalse, subject, ANY, test, doubt) };
  }
  if (kinds === undefined) return { whenTrue: trust(frame, exits.whenTrue, subject), whenFalse: exits.whenFalse };

  const doubt = doubtOfTypeof(frame, subject, kinds, test);
  return {
    whenTrue: narrow(frame, exits.whenTrue, subject, kinds, test, doubt),
    whenFalse: kinds & NIL ? narrow(frame, exits.whenFalse, subject, ANY & ~(kinds & NIL), test) : exits.whenFalse,
  };
}

function doubtOfTypeof(frame: Frame, subject: Operand, kinds: Kinds, test: TSESTree.Node): Doubt | undefined {
  // Code asks about a global in order to choose a platform, not because it doubts a value.
  if (subject.path?.binding.isGlobal) return undefined;
  if (kinds === UNDEFINED) return testForNil(frame, subject, test, UNDEFINED);
  return kinds & NULL ? frame.file.sources.admitted(frame, subject, test, NULL) : undefined;
}

function memberNamedBy(frame: Frame, { path }: Operand, key: Operand): Operand['path'] {
  const name = staticString(key.node);
  return name === undefined
    ? path && key.path && frame.paths.element(path, key.path, 0)
    : frame.paths.named(path, name);
}

function swap({ whenTrue, whenFalse }: Exits): Exits {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}
