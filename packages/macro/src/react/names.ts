import type * as t from '@babel/types';
import type { Member } from '../chain/read';
import { isMember, unwrap } from '../usage/syntax';

export function isHookName(name: string): boolean {
  return /^use[A-Z0-9]/.test(name);
}

export function isComponentName(name: string): boolean {
  return /^[A-Z]/.test(name);
}

/** The `b` of `b` and of `a.b`. */
export function lastName(written: t.Node): t.Identifier | undefined {
  const node = unwrap(written);
  const name = isMember(node) && !(node as Member).computed ? (node as Member).property : node;
  return name.type === 'Identifier' ? name : undefined;
}
