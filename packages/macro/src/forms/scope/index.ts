import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { peel } from '../../chain/read';
import type { Scope } from '../../emit/site';
import type { Form } from '../form';
import { guardEverything } from './rewrite';

/** `nil.scope(fn)` */
export const scope: Form = ([fn], site, call) => {
  const scopes = new Map<t.Node, Scope>();
  call.traverse({ Identifier: (path: NodePath) => void scopes.set(path.node, path.scope) });
  return site.withRules((identifier) => scopes.get(identifier) ?? call.scope, guardEverything).plain(peel(fn));
};
