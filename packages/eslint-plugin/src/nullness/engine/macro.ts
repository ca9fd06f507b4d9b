import type { TSESTree } from '@typescript-eslint/utils';
import { chainArguments, type FormName } from '../../macro';
import { NIL, NOT_NIL, TRUTHY, UNDEFINED } from '../state/kinds';
import { merge, Merge } from '../state/merge';
import { created, joinValues, restrict, UNKNOWN, valueOf, withDoubt, type Value } from '../state/value';
import type { Operand } from '../view/view';
import { evaluate } from './expressions';
import type { Frame } from './frame';
import { narrow, trust } from './narrowing';

/** A call of the macro. Its guarded links are evaluated like `?.`, so only what the form adds is left to do here. */
export function evaluateForm(frame: Frame, call: TSESTree.CallExpression, form: FormName): Operand {
  const guarded = chainArguments(call, form);
  const paths = new Merge();
  let chain: Operand | undefined;
  let fallback: Value | undefined;
  for (const argument of call.arguments) {
    // A break can skip any part of an argument, and the arguments after it.
    paths.add(frame.store);
    const operand = evaluate(frame, argument);
    if (guarded.includes(argument)) chain = operand;
    else if (chain) fallback = operand.value;
  }
  if (!chain) return frame.operand(call, UNKNOWN);
  if (form === 'must') frame.store = narrow(frame, frame.store, chain, NOT_NIL, call);
  else frame.store = merge(frame.store, paths.add(frame.store).result());
  if (form === 'make') frame.store = trust(frame, frame.store, chain);
  if (form !== 'nil' && form !== 'must' && form !== 'strict' && form !== 'probe') frame.runOtherCode('inner');

  const result = frame.operand(call, valueOfForm(frame, call, form, chain.value, fallback, paths));
  if (!fallback && (form === 'nil' || form === 'strict') && (chain.chain ?? chain.path)) {
    result.chain = chain.chain ?? { subjects: [], end: chain };
  }
  return result;
}

function valueOfForm(
  frame: Frame,
  call: TSESTree.Node,
  form: FormName,
  end: Value,
  fallback: Value | undefined,
  paths: Merge,
): Value {
  const broken = valueOf(UNDEFINED, frame.file.sources.broken(frame, call));
  switch (form) {
    case 'must':
      return created(call, NOT_NIL);
    case 'probe':
    case 'scope':
      return created(call, TRUTHY);
    case 'nil':
    case 'strict':
      if (!(end.kinds & NIL)) return end;
      return fallback ? joinValues(restrict(end, NOT_NIL), fallback, paths.fork) : withDoubt(end, doubtAt(end, broken));
    case 'using':
      return joinValues(fallback ?? broken, restrict(end, NOT_NIL), paths.fork);
    case 'let':
      return joinValues(broken, UNKNOWN, paths.fork);
    default:
      return UNKNOWN;
  }
}

/** The chain's own doubt, placed at the call. It knows which tests decide it. */
function doubtAt({ doubt }: Value, broken: Value): Value['doubt'] {
  return broken.doubt && { ...broken.doubt, forks: doubt?.forks };
}
