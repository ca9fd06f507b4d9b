// Imports nothing, because ESLint 8 ships no types. src/index.ts is checked against this file.
declare namespace plugin {
  type Severity = 'off' | 'warn' | 'error';

  type RuleLevels = Record<string, Severity | [Severity, ...unknown[]]>;

  interface Rule {
    meta: { type: 'problem' | 'suggestion' | 'layout'; docs?: { description: string; url?: string } };
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` fits the listeners of both ESLint and typescript-eslint.
    create(context: unknown): Record<string, any>;
  }

  interface FlatConfig {
    name: string;
    plugins: { nil: Pick<Plugin, 'meta' | 'rules'> };
    rules: RuleLevels;
  }

  interface LegacyConfig {
    plugins: string[];
    rules: RuleLevels;
  }

  // Not an interface, which would not fit the index signature in ESLint's type for a plugin.
  type Configs = {
    recommended: FlatConfig;
    strict: FlatConfig;
    'legacy-recommended': LegacyConfig;
    'legacy-strict': LegacyConfig;
  };

  /** Lines and columns start at 1. */
  interface Place {
    filePath: string;
    line: number;
    column: number;
  }

  interface Plugin {
    meta: { name: string; version: string; namespace: string };
    rules: Record<string, Rule>;
    configs: Configs;
    /** Where the nil behind a report of require-safe-navigation comes from. Ask right after linting its file. */
    originOf(report: Place & { message: string }): (Place & { kind: string }) | undefined;
  }
}

declare const plugin: plugin.Plugin;

export = plugin;
