import type { Edit } from '../fix/code';

/** The words of each suggestion, by message id. */
export const REMEDY_MESSAGES = {
  guard: 'Guard it with {{spelling}}, which gives undefined instead of throwing.',
  guardAll: "Guard all {{count}} uses of '{{subject}}' with ?., so that each gives undefined instead of throwing.",
  useDefault: "Use {{value}} when '{{subject}}' is missing.",
  exitEarly: "Stop here when '{{subject}}' is missing: {{statement}}",
  skipStatement: "Run this statement only when '{{subject}}' is there.",
};

/** A change that takes a crash away. */
export interface Remedy {
  messageId: keyof typeof REMEDY_MESSAGES;
  data?: Record<string, string | number>;
  edits: readonly Edit[];
}
