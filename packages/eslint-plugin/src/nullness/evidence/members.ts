// Why a member may be nil, where the function has not assigned or tested it.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, lastName } from '../../ast/names';
import { staticName } from '../../ast/static-name';
import { unwrap } from '../../ast/wrappers';
import { AT_THE_LENGTH, MISSING_ENTRY, OPTIONAL_GROUP } from '../models/causes';
import { NULLABLE_MEMBERS, SPARSE_OBJECTS } from '../models/members';
import { DICTIONARY_MAKERS, SHORT_LISTS } from '../models/searches';
import type { Doubt } from '../state/doubt';
import { UNDEFINED } from '../state/kinds';
import { stateHookOf } from '../syntax/origins';
import { isOptionalGroup, parsePattern, patternOfSearch } from '../syntax/patterns';
import { isUsedOrKept } from '../syntax/used-or-kept';
import type { Frame } from '../transfer/frame';
import { doubtOfField } from './lifecycle';

export function doubtOfMember(frame: Frame, node: TSESTree.MemberExpression): Doubt | undefined {
  if (!isUsedOrKept(node)) return undefined;
  const name = node.computed ? staticName(node) : lastName(node);
  // A method is taken to be there, unless it is a field of `this`.
  const isMethod = node.parent.type === 'CallExpression' && node.object.type !== 'ThisExpression';
  const named =
    isMethod || !name ? undefined : (modelled(node, node.object, name) ?? doubtOfField(frame, node.object, name));
  return atTheLength(frame, node) ?? frame.file.types?.declaredDoubt(node) ?? named ?? missingEntry(frame, node);
}

/** `list[list.length]` */
function atTheLength({ paths }: Frame, node: TSESTree.MemberExpression): Doubt | undefined {
  const { property } = node;
  if (property.type !== 'MemberExpression' || lastName(property) !== 'length') return undefined;
  const list = paths.of(node.object);
  return list && list === paths.of(property.object) ? { cause: AT_THE_LENGTH, node, nil: UNDEFINED } : undefined;
}

/** For a part of a pattern: the member or the element that it takes from the source. */
export function doubtOfPart(frame: Frame, part: TSESTree.Node, source: TSESTree.Node, key: string): Doubt | undefined {
  const origin = frame.file.origins.of(source);
  if (!mayLack(origin, key)) return modelled(part, source, key) ?? doubtOfField(frame, source, key);
  return { cause: MISSING_ENTRY, node: origin, nil: UNDEFINED, inputs: [source] };
}

function modelled(node: TSESTree.Node, object: TSESTree.Node, name: string): Doubt | undefined {
  const owner = object.type === 'MemberExpression' ? dottedName(object) : undefined;
  const model =
    NULLABLE_MEMBERS.get(name) ??
    SPARSE_OBJECTS.find((sparse) => owner && sparse.name.test(owner) && !sparse.except?.test(name));
  return model && { cause: model.cause, node, nil: model.nil, inputs: [node] };
}

function missingEntry(frame: Frame, node: TSESTree.MemberExpression): Doubt | undefined {
  const { origins, bindings } = frame.file;
  const name = staticName(node);
  const object = unwrap(node.object);
  const state = object.type === 'Identifier' ? stateHookOf(bindings.of(object)) : undefined;
  if (!node.computed && !state && lastName(object) !== 'groups') return undefined;

  const origin = state?.arguments[0] ?? origins.of(object);
  const inputs = [object, node.property];
  const lacks = state ? isEmptyState(origin, node) : mayLack(origin, name);
  if (lacks || isSearchedIndex(origins.of(node.property))) {
    return { cause: MISSING_ENTRY, node: state ?? node, nil: UNDEFINED, inputs };
  }
  return name === undefined ? undefined : optionalGroup(frame, origin, name);
}

/** State that starts as `{}` has no members at the first render, and state that starts as `[]` no elements. */
function isEmptyState(initial: TSESTree.Node, node: TSESTree.MemberExpression): boolean {
  if (initial.type === 'ArrayExpression') return initial.elements.length === 0 && node.computed;
  return initial.type === 'ObjectExpression' && initial.properties.length === 0 && lastName(node) !== 'hasOwnProperty';
}

/** @param key Nothing if it varies. */
function mayLack(origin: TSESTree.Node, key: string | undefined): boolean {
  if (origin.type === 'ArrayExpression') return origin.elements.length === 0 && !Number.isNaN(Number(key ?? 0));
  if (key === undefined) {
    return (
      origin.type === 'ObjectExpression' ||
      (origin.type === 'CallExpression' && DICTIONARY_MAKERS.has(lastName(origin.callee)))
    );
  }
  if (origin.type === 'MemberExpression') return lastName(origin) === 'files' && key === '0';
  return origin.type === 'CallExpression' && Number(key) >= (SHORT_LISTS.get(lastName(origin.callee)) ?? Infinity);
}

/** `list[list.findIndex(…)]` reads index -1 when nothing matches. */
function isSearchedIndex(key: TSESTree.Node): boolean {
  return key.type === 'CallExpression' && /^(?:indexOf|findIndex)$/.test(lastName(key.callee));
}

function optionalGroup({ file: { origins } }: Frame, origin: TSESTree.Node, key: string): Doubt | undefined {
  const search =
    origin.type === 'MemberExpression' && lastName(origin) === 'groups' ? origins.of(origin.object) : origin;
  const written = patternOfSearch(search);
  const node = written && origins.of(written);
  const pattern = node && parsePattern(node);
  return pattern && isOptionalGroup(pattern, key) ? { cause: OPTIONAL_GROUP, node, nil: UNDEFINED } : undefined;
}
