import type * as t from '@babel/types';
import type { Bindings } from '../tree/bindings';
import { closest, type Place, type Survey } from '../tree/places';
import { MACRO_MODULE } from '../usage/signatures';

const COMPILER_RUNTIMES: ReadonlySet<string> = new Set(['react/compiler-runtime', 'react-compiler-runtime']);

export const WRONG_ORDER =
  `React Compiler ran before ${MACRO_MODULE}, and may have moved reads out of this call, where nothing guards them. ` +
  `In your Babel plugins, list 'babel-plugin-macros' before 'babel-plugin-react-compiler', ` +
  `or add '${MACRO_MODULE}/babel', which runs first wherever it is listed. ` +
  `If the compiler is a build step of its own, expand the macro in an earlier one.`;

/**
 * Finds a use in a function that React Compiler has memoised. It took the chain for a read that is safe:
 *
 *     import { c as _c } from 'react/compiler-runtime';
 *     function Name({ user }) {
 *       const $ = _c(2);
 *       if ($[0] !== user.profile.name) { t0 = nil(user.profile.name); … }
 */
export function findMemoised({ loads }: Survey, bindings: Bindings, references: Place[]): Place | undefined {
  const runtimes = loads.filter(({ module }) => COMPILER_RUNTIMES.has(module)).map(({ place }) => place);
  if (runtimes.length === 0) return undefined;

  const makesCache = ({ init }: t.VariableDeclarator): boolean => {
    if (init?.type !== 'CallExpression' || init.callee.type !== 'Identifier') return false;
    const declaration = bindings.of(init.callee)?.declaration;
    // A specifier is inside its import, and a declarator is around its `require`.
    return runtimes.some((load) => declaration?.parent === load || declaration === load.parent);
  };
  const isMemoised = ({ node }: Place): boolean =>
    node.type === 'BlockStatement' &&
    node.body.some((statement) => statement.type === 'VariableDeclaration' && statement.declarations.some(makesCache));

  return references.find((reference) => closest(reference, isMemoised));
}
