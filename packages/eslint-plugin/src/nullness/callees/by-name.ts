// Guesses the method in `stable.horseById(id)`, where nothing shows what `stable` is, from the methods of that name
// that the package has.
import type { TSESTree } from '@typescript-eslint/utils';
import path from 'node:path';
import { isFunction } from '../../ast/functions';
import { lastName, wordsOf } from '../../ast/names';
import { unwrap, withWrappers } from '../../ast/wrappers';
import type { Callable } from '../project/entity';
import { callableOf } from '../project/outline';
import { memoizedInFile } from '../syntax/memo';
import type { SourceFile } from '../view/source-file';
import { askModule, isSaved, projectOf, rootOf } from './other-files';
import { referenceTo, type Target } from './targets';

/** How many files may have something of the name. */
const FILE_LIMIT = 4;

/** Names that the platform has too, so that a call is as likely to mean that method. */
const BUILT_IN =
  /^(?:to[A-Z]\w*String|to(?:String|JSON|Fixed|Array|Object|LowerCase|UpperCase)|valueOf|(?:replace|match)All|flatMap|(?:last)?[iI]ndexOf|find(?:Last)?(?:Index)?|find(?:One|All|ById)|charAt|(?:get|has)(?:Item|Attribute|Context|Selection|Element\w*|Bounding\w+|ComputedStyle|PropertyValue|Time|Date|Day|State|Value|Data|Header|Text)|querySelector(?:All)?|create(?:Element|Server)|(?:append|remove)Child|cloneNode|readFile\w*)$/;

/** Every method of the package that the callee may be. None if the name is too plain, or the receiver is foreign. */
export function targetsByName(file: SourceFile, written: TSESTree.Node): readonly Target[] {
  // A strict compiler knows better than a guess.
  if (file.isTyped && file.types?.isStrict) return [];
  const callee = unwrap(written);
  if (callee.type !== 'MemberExpression' || callee.computed) return [];
  const name = lastName(callee);
  if (!/[a-z][A-Z]/.test(name) || wordsOf(name).length < 2 || BUILT_IN.test(name)) return [];
  return isInstalled(file, callee.object) ? [] : methodsNamed(file, name);
}

/** `_` after `import _ from 'lodash'`, and globals such as `document`. */
function isInstalled(file: SourceFile, receiver: TSESTree.Node): boolean {
  let reference = referenceTo(file, receiver);
  for (let hops = 0; hops < 4 && reference && typeof reference.root !== 'string'; hops++)
    [reference] = reference.root.like;
  const specifier = reference?.root;
  return typeof specifier === 'string' && !projectOf(file)?.imported(specifier, path.dirname(file.filename));
}

function methodsNamed(file: SourceFile, name: string): Target[] {
  const modules = (isSaved(file) && projectOf(file)?.defining(name, rootOf(file), FILE_LIMIT)) || [];
  return modules.flatMap((module) => {
    const callables = askModule(file, module, 'methods', methodsIn)?.get(name) ?? [];
    return callables.map((callable) => ({ callable, module }));
  });
}

const methodsIn = memoizedInFile((file: SourceFile): ReadonlyMap<string, readonly Callable[]> => {
  const methods = new Map<string, Callable[]>();
  for (const func of file.outline.functions.filter(isFunction)) {
    const references = func.id ? (file.bindings.of(func.id).variable?.references ?? []) : [];
    const names = [func, ...references.map(({ identifier }) => identifier)].flatMap(
      (value) => memberHolding(value) ?? [],
    );
    for (const name of new Set(names)) methods.set(name, [...(methods.get(name) ?? []), callableOf(func)]);
  }
  return methods;
});

/** `name` for the value in `{ name: value }`, `name() {}` of a class, and `a.name = value`. */
function memberHolding(node: TSESTree.Node): string | undefined {
  const value = withWrappers(node);
  const { parent } = value;
  if (parent?.type === 'AssignmentExpression')
    return parent.left.type === 'MemberExpression' ? lastName(parent.left) : undefined;
  const isMember =
    parent?.type === 'Property' || parent?.type === 'MethodDefinition' || parent?.type === 'PropertyDefinition';
  if (!isMember || parent.value !== value || parent.computed || ('kind' in parent && parent.kind === 'get'))
    return undefined;
  return lastName(parent.key);
}
