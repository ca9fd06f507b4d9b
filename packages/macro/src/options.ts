export interface Options {
  /** `'ternary'` writes no `?.` or `??`. `'native'` writes them wherever they can say the same. */
  output: 'ternary' | 'native';
}

/** Checks what the user configured, and fills in the defaults. */
export function readOptions(given: object | undefined): Options {
  const { output = 'ternary', ...others }: { output?: unknown } = given ?? {};
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new Error(`Unknown option '${unknown}'. The only option of nil.macro is 'output'.`);
  if (output !== 'ternary' && output !== 'native') {
    throw new Error(`The option 'output' of nil.macro must be 'ternary' or 'native', not ${JSON.stringify(output)}.`);
  }
  return { output };
}
