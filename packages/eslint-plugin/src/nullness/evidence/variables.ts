// Why a variable may be nil, where its value does not say.
import type { TSESTree } from '@typescript-eslint/utils';
import type { AccessPath } from '../state/access-path';
import type { Doubt } from '../state/doubt';
import type { Binding } from '../syntax/bindings';
import { stateHookOf } from '../syntax/origins';
import type { Frame } from '../transfer/frame';
import { clearedElsewhere, startsNil } from './lifecycle';

/** For a variable that is being declared. */
export function doubtOfVariable({ file }: Frame, binding: Binding, name: TSESTree.Identifier): Doubt | undefined {
  if (binding.definition?.name !== name) return undefined;
  const hook = stateHookOf(binding);
  return hook ? startsNil(file, hook) : file.types?.declaredDoubt(name);
}

/** For a variable that this function has neither assigned nor tested. */
export function doubtOfOuterVariable({ file, graph }: Frame, { binding }: AccessPath): Doubt | undefined {
  return binding.isConstant || binding.owner === graph.node ? undefined : clearedElsewhere(file, binding);
}
