import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, type FunctionNode } from '../../ast/functions';
import type { Tree } from '../../ast/tree';
import { unwrap } from '../../ast/wrappers';
import { macroUses, type MacroUses } from '../../macro';
import type { Host } from '../../sight/host';
import { Graphs } from '../flow/graphs';
import { templateOf } from '../templates';
import type { Template } from '../templates/template';
import { Bindings } from './bindings';
import { isGetter, type Fields } from './fields';
import type { Memory } from './memo';
import { Origins } from './origins';
import { Outline } from './outline';

/** What can be read off a file without running the analysis. */
export class FileSyntax {
  readonly bindings: Bindings;
  readonly fields: Fields;
  readonly outline: Outline;
  readonly graphs = new Graphs();
  readonly origins: Origins;
  readonly template: Template | undefined;
  readonly macro: MacroUses;
  readonly results: Memory['results'] = new Map();

  constructor(
    readonly sourceCode: Tree,
    host?: Host,
  ) {
    this.template = templateOf(sourceCode);
    this.outline = new Outline(sourceCode, this.template);
    this.fields = this.outline.fields;
    this.bindings = new Bindings(sourceCode, host, this.template);
    this.origins = new Origins(this.bindings, this.fields);
    this.macro = this.template ? inCopies(macroUses(sourceCode), this.template) : macroUses(sourceCode);
  }

  /** The function that a callee names, if this file declares it. */
  localFunction(callee: TSESTree.Node): FunctionNode | undefined {
    const origin = this.origins.of(callee);
    if (!isFunction(origin) || !origin.body || isGetter(origin)) return undefined;
    const member = unwrap(callee);
    const isReassigned = member.type === 'MemberExpression' && this.fields.valuesOf(member).length > 1;
    return isReassigned ? undefined : origin;
  }
}

/** `$: name = nil(user.name)`: the macro guards a copy as it does the original. */
function inCopies(macro: MacroUses, { originals }: Template): MacroUses {
  const original = (node: TSESTree.Node): TSESTree.Node => originals.get(node) ?? node;
  return {
    ...macro,
    formOf: (node) => macro.formOf(original(node)),
    isGuarded: (node) => macro.isGuarded(original(node)),
    ruledBy: (node) => macro.ruledBy(original(node)),
    takesNilAsEmpty: (node) => macro.takesNilAsEmpty(original(node)),
  };
}
