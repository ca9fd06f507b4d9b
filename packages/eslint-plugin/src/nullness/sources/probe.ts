// No evidence, and never reported: the doubts by which `callees/needs.ts` finds what a function relies on.
import { probeOfMember, probeOfParameter } from '../callees/needs';
import type { Source } from '../view/source';

export default {
  rank: -100,
  parameter: ({ inquiry }, parameter) => inquiry.of && probeOfParameter(inquiry.of, parameter),
  member: (view, read) => view.inquiry.of && probeOfMember(view, view.inquiry.of, read),
} satisfies Source;
