// The libraries that read other files. Each is loaded when it is first needed, which in many runs is never.
import type * as BabelParser from '@babel/parser';
import type * as EslintScope from 'eslint-scope';
import type * as Espree from 'espree';
import { createRequire } from 'node:module';
import type * as OxcResolver from 'oxc-resolver';

const require = createRequire(import.meta.url);

function lazily<Library>(load: () => Library): () => Library {
  let library: Library | undefined;
  return () => (library ??= load());
}

export const babelParser = lazily((): typeof BabelParser => require('@babel/parser'));
export const eslintScope = lazily((): typeof EslintScope => require('eslint-scope'));
export const espree = lazily((): typeof Espree => require('espree'));

export const oxcResolver = lazily((): typeof OxcResolver => {
  try {
    return require('oxc-resolver');
  } catch (cause) {
    throw new Error(
      'eslint-plugin-nil cannot load oxc-resolver, which it needs to follow imports. Install again with optional ' +
        'dependencies, or set settings.nil.otherFiles to false.',
      { cause },
    );
  }
});
