import { readOptions, type Options } from '../options';
import { QUOTED_MODULE } from './expand';
import webpackPlugin from './webpack';

interface WebpackConfig {
  plugins?: unknown[];
}

/** What we use of `NextConfig`. */
interface Config {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

/** Next.js 15 ignores a `condition`, so each loader also tests the file itself. */
function turbopackRules(options: Options): Record<string, unknown> {
  return {
    '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': {
      condition: { content: QUOTED_MODULE },
      loaders: [{ loader: require.resolve('./loader'), options }],
    },
    '{module.mjs,browser.js,required.js}': {
      condition: { path: /macro\/dist\// },
      loaders: [require.resolve('./refusing-loader')],
    },
  };
}

function addTo(config: Config, options: Options): Config {
  const { turbopack, webpack } = config;
  return {
    ...config,
    // Turbopack runs the loaders of the first rule first.
    turbopack: { ...turbopack, rules: { ...turbopackRules(options), ...turbopack?.rules } },
    webpack(given, context) {
      const result = webpack ? webpack(given, context) : given;
      (result.plugins ??= []).push(webpackPlugin(options));
      return result;
    },
  };
}

/**
 * Adds the macro to a Next.js config, for Turbopack and for webpack. The config may be an object, a promise or a
 * function of the phase. Its type check stays as it is.
 */
function withNil<Given extends object>(config: Given = {} as Given, given?: Partial<Options>): Given {
  const options = readOptions(given);
  const extend = (value: object): object => {
    if (typeof value === 'function') return (...args: unknown[]) => extend(value(...args));
    return value instanceof Promise ? value.then(extend) : addTo(value, options);
  };
  return extend(config) as Given;
}

withNil.default = withNil;
export = withNil;
