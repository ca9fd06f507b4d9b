/** Something that `nil-tsc` cannot do. Its message is all that the user needs to see. */
export class Refusal extends Error {}

export function complain(message: string): void {
  console.error(`nil-tsc: ${message}`);
}
