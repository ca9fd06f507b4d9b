import { isStatement } from '@babel/types';
import { closest, type Place } from '../../tree/places';

/** `@param {Type} name` or `@param {Type} [name]`, but not `@param {Type} name.member`. */
const PARAM_TAG = /@(?:param|arg|argument)\s*\{[^@]*?\}\s*\[?([\w$]+)(?![\w$.]|\[\])/g;

/**
 * The name that JSDoc gives to a parameter that is a pattern. In JavaScript a pattern takes the type of the tag at
 * its position, but a name only that of a tag with the same name.
 */
export function documentedName(parameter: Place): string | undefined {
  if (parameter.key !== 'params') return undefined;
  const documented = closest(parameter.parent, ({ node }) => Boolean(node.leadingComments) || isStatement(node));
  const comment = documented?.node.leadingComments?.at(-1)?.value ?? '';
  return [...comment.matchAll(PARAM_TAG)][parameter.index]?.[1];
}
