import { displayName, LINK_LIMIT, MACRO_MODULE, MEMBER_FORMS, SIGNATURES, type FormName } from './signatures';

const IMPORT_LINE = `import nil from '${MACRO_MODULE}'`;

function write(form: FormName): string {
  return `Write ${SIGNATURES[form].usage}.`;
}

function count(amount: number): string {
  return amount === 1 ? '1 argument' : `${amount} arguments`;
}

/** The words for each misuse: what is wrong, then what to write. */
export const messages = {
  tooFewArguments: (form: FormName): string =>
    `${displayName(form)} needs at least ${count(SIGNATURES[form].min)}. ${write(form)}`,
  tooManyArguments: (form: FormName): string =>
    `${displayName(form)} takes at most ${count(SIGNATURES[form].max)}. ${write(form)}`,
  spreadArgument: (form: FormName): string =>
    `${displayName(form)} reads its arguments at build time, so they cannot be spread. ${write(form)}`,
  wrongArgument: (form: FormName, expected: string): string => `${displayName(form)} ${expected}. ${write(form)}`,
  unknownForm: (name: string | undefined): string =>
    `${name === undefined ? 'A computed member of nil' : `nil.${name}`} is not a form. ` +
    `Write nil(…) or one of ${MEMBER_FORMS.map(displayName).join(', ')}.`,
  usedAsValue: (form: FormName): string =>
    `${displayName(form)} exists only at build time, so it can only be called directly. ${write(form)}`,
  chainTooLong: (): string =>
    `This chain has more than ${LINK_LIMIT} links. Store a part of it in a variable and go on from there.`,
  unknownImport: (name: string): string => `${MACRO_MODULE} has no export '${name}'. Write ${IMPORT_LINE}.`,
  namespaceImport: (): string => `${MACRO_MODULE} cannot be imported as a namespace. Write ${IMPORT_LINE}.`,
  reExport: (): string =>
    `${MACRO_MODULE} exists only at build time, so it cannot be exported. Write ${IMPORT_LINE} in each file that uses it.`,
  unboundImport: (): string =>
    `${MACRO_MODULE} must be bound to a name that the build can follow. ` +
    `Write ${IMPORT_LINE} or const nil = require('${MACRO_MODULE}').`,
};

export type MisuseKind = keyof typeof messages;
