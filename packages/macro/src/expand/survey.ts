import type * as t from '@babel/types';
import type { Host } from './host';

/** What one quick pass over a file tells, without Babel's paths. */
export interface Survey {
  /** The nodes that import, require or re-export the macro. */
  loads: Set<t.Node>;
  /** Whether the file loads some other macro as well, or did before that one ran. */
  hasOtherMacros: boolean;
  /** The names in the file that start with `_`, as ours do. Babel's scopes miss some, such as enums. */
  underscored: Set<string>;
}

const QUOTED_MACRO_NAME = /['"]([^'"\s]*macro[.cjs]*)['"]/g;

/** By the test that babel-plugin-macros uses, unless it is given another. */
export function isOtherMacro(name: string, ownNames: readonly string[]): boolean {
  return /[./]macro(\.c?js)?$/.test(name) && !ownNames.includes(name);
}

export function survey({ babel, file }: Host, moduleNames: readonly string[]): Survey {
  const mentioned = [...(file.code ?? '').matchAll(QUOTED_MACRO_NAME)].map(([, name]) => name ?? '');
  const hasOtherMacros = !file.code || mentioned.some((name) => isOtherMacro(name, moduleNames));
  const found: Survey = { loads: new Set(), hasOtherMacros, underscored: new Set() };
  babel.types.traverseFast(file.path.node, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      if (node.name.startsWith('_')) found.underscored.add(node.name);
      return;
    }
    const source = loadedModule(node);
    if (source?.type !== 'StringLiteral') return;
    if (moduleNames.includes(source.value)) found.loads.add(node);
    else if (isOtherMacro(source.value, moduleNames)) found.hasOtherMacros = true;
  });
  return found;
}

export function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return [importKind, exportKind].some((kind) => kind === 'type' || kind === 'typeof');
}

function loadedModule(node: t.Node): t.Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
      return isTypeOnly(node) ? undefined : node.source;
    case 'ExportNamedDeclaration':
      return isTypeOnly(node) || node.specifiers.every(isTypeOnly) ? undefined : node.source;
    case 'ImportExpression':
      return node.source;
    case 'TSImportEqualsDeclaration':
      return !isTypeOnly(node) && node.moduleReference.type === 'TSExternalModuleReference'
        ? node.moduleReference.expression
        : undefined;
    case 'CallExpression': {
      const { callee } = node;
      const isLoader = callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
      return isLoader ? node.arguments[0] : undefined;
    }
    default:
      return undefined;
  }
}
