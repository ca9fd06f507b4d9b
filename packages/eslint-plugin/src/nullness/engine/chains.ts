import type { TSESTree } from '@typescript-eslint/utils';
import { subjectOf, type Link } from '../../ast/links';
import { NIL, NOT_NIL, UNDEFINED } from '../state/kinds';
import { Merge } from '../state/merge';
import { DEAD } from '../state/store';
import { joinValues, NOTHING, restrict, valueOf } from '../state/value';
import type { Operand } from '../view/view';
import { evaluateCall } from './calls';
import { asserted, evaluate } from './expressions';
import type { Frame } from './frame';
import { evaluateForm } from './macro';
import { readMember } from './members';
import { narrow, testForNil, use } from './narrowing';

/** The paths on which a chain has broken so far, and the subjects that it has tested. */
interface Breaks {
  readonly paths: Merge;
  readonly subjects: Operand[];
}

/** Evaluates a root and the links after it, in a loop, since generated code has chains of any length. */
export function evaluateChain(frame: Frame, last: Link): Operand {
  const { macro } = frame.file;
  const form = macro.formOf(last);
  if (form && last.type === 'CallExpression') return evaluateForm(frame, last, form);

  const links: (Link | TSESTree.TSNonNullExpression)[] = [last];
  let root: TSESTree.Node = subjectOf(last);
  while (continuesChain(root) && !macro.formOf(root)) {
    links.push(root);
    root = root.type === 'TSNonNullExpression' ? root.expression : subjectOf(root);
  }

  let subject = evaluate(frame, root);
  let breaks: Breaks | undefined;
  for (let link = links.pop(); link; link = links.pop()) {
    if (link.type === 'TSNonNullExpression') {
      subject = asserted(frame, link, subject);
    } else if (('optional' in link && link.optional) || macro.isGuarded(link)) {
      breaks ??= { paths: new Merge(), subjects: [] };
      subject = follow(frame, link, guard(frame, link, subject, breaks));
    } else {
      subject = follow(frame, link, subject);
    }
    if (frame.store !== DEAD) frame.observed?.set(link, subject.value);
  }
  return breaks ? withBreaks(frame, subject, breaks) : subject;
}

function continuesChain(node: TSESTree.Node): node is Link | TSESTree.TSNonNullExpression {
  return node.type === 'MemberExpression' || node.type === 'CallExpression' || node.type === 'TSNonNullExpression';
}

function follow(frame: Frame, link: Link, subject: Operand): Operand {
  if (link.type !== 'MemberExpression') return evaluateCall(frame, link, subject);
  if (link.computed) evaluate(frame, link.property);
  use(frame, subject);
  return readMember(frame, link, subject);
}

/** Splits off the path on which the subject is nil, and gives the subject on the other. */
function guard(frame: Frame, link: Link, subject: Operand, breaks: Breaks): Operand {
  const { node } = subject;
  // The macro guards every link, so it says nothing about any one of them.
  const doubt = frame.file.macro.isGuarded(link) ? undefined : testForNil(frame, subject, node, NIL);
  breaks.paths.add(narrow(frame, frame.passed(node, false), subject, NIL, node, doubt));
  breaks.subjects.push(subject);
  frame.store = narrow(frame, frame.passed(node, true), subject, NOT_NIL, node);
  return { ...subject, value: restrict(subject.value, NOT_NIL) };
}

function withBreaks(frame: Frame, end: Operand, { paths, subjects }: Breaks): Operand {
  if (paths.result() === DEAD) return end;
  const reached = frame.store === DEAD ? NOTHING : end.value;
  frame.store = paths.add(frame.store).result();
  const broken = valueOf(UNDEFINED, frame.file.sources.broken(frame, end.node));
  const chain = frame.operand(end.node, joinValues(broken, reached, paths.fork));
  chain.chain = { subjects, end };
  return chain;
}
