import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { nearest, readManifest, stampOf } from './disk';
import { oxcResolver } from './libraries';
import { EXTENSIONS, isSourceFile } from './parse';
import { workspaceAt } from './workspaces';

const OPTIONS: NapiResolveOptions = {
  extensions: [...EXTENSIONS],
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx', '.jsx'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
    '.cjs': ['.cjs', '.cts'],
  },
  conditionNames: ['source', 'import', 'require', 'node', 'default'],
  mainFields: ['source', 'module', 'main'],
  nodePath: false,
};

/** `@scope/name/lib/file` as `@scope/name` and `/lib/file`. */
const PACKAGE_AND_PATH = /^((?:@[^/]+\/)?[^/]+)(.*)$/s;

/** Bundlers' templates set these up for the `src` folder, in a config that would have to be run. */
const SOURCE_ALIASES: ReadonlyMap<string, string> = new Map([
  ['@', 'src'],
  ['~', 'src'],
  ['$lib', 'src/lib'],
]);

/** Finds the file that an import names. It remembers what it has seen of the disk, so make a new one to look again. */
export class Resolver {
  /** The nearest folder with a `package.json`. */
  readonly packageAround = nearest((folder) => (stampOf(path.join(folder, 'package.json')) ? folder : undefined));
  private readonly workspaceAround = nearest(workspaceAt);
  private readonly installedAround = nearest(installedIn);
  private readonly configuredAround = nearest((folder) => {
    const configFile = ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(folder, name)).find(stampOf);
    return configFile
      ? this.plain.cloneWithOptions({ ...OPTIONS, tsconfig: { configFile, references: 'auto' } })
      : undefined;
  });
  private readonly answers = new Map<string, Map<string, string | undefined>>();
  /** By the path that a relative specifier spells, or by a name and the folder whose configs give it its meaning. */
  private readonly files = new Map<string, string | undefined>();
  private readonly configsAround = nearest((folder) =>
    this.packageAround(folder) === folder ||
    this.configuredAround(folder) !== this.configuredAround(path.dirname(folder))
      ? folder
      : undefined,
  );
  private factory: ResolverFactory | undefined;

  /** The real path of the source file, unless it belongs to an installed package. */
  resolve(specifier: string, folder: string): string | undefined {
    let answers = this.answers.get(folder);
    if (!answers) this.answers.set(folder, (answers = new Map()));
    if (!answers.has(specifier)) answers.set(specifier, this.find(specifier, folder));
    return answers.get(specifier);
  }

  private get plain(): ResolverFactory {
    return (this.factory ??= new (oxcResolver().ResolverFactory)(OPTIONS));
  }

  private find(specifier: string, folder: string): string | undefined {
    if (isBuiltin(specifier)) return undefined;
    const isRelative = specifier.startsWith('.');
    const key = isRelative
      ? path.join(folder, specifier) + specifier.at(-1)
      : `${specifier}\0${this.configsAround(folder) ?? folder}`;
    if (!this.files.has(key)) {
      const found = isRelative ? this.plain.sync(folder, specifier).path : this.findByName(specifier, folder);
      this.files.set(key, found && isSourceFile(found) ? found : undefined);
    }
    const file = this.files.get(key);
    if (!file?.includes('node_modules')) return file;
    const installed = installedPackageOf(file);
    return installed === undefined || installed === installedPackageOf(folder) ? file : undefined;
  }

  private findByName(specifier: string, folder: string): string | undefined {
    const [, name = '', subpath = ''] = PACKAGE_AND_PATH.exec(specifier) ?? [];
    const member = this.workspaceAround(folder)?.get(name);
    if (!member && this.installedAround(folder)?.has(name)) return undefined;
    const found = (this.configuredAround(folder) ?? this.plain).sync(folder, specifier).path;
    if (member) return found !== undefined && !isBuilt(found) ? found : this.findInPackage(member, specifier, subpath);
    const alias = SOURCE_ALIASES.get(name);
    const root = alias && found === undefined ? this.packageAround(folder) : undefined;
    return root ? this.plain.sync(root, `./${alias}${subpath}`).path : found;
  }

  /** A package can name itself through its `exports`. Where those lead to a build, the source is taken from `src`. */
  private findInPackage(folder: string, specifier: string, subpath: string): string | undefined {
    return [specifier, `.${subpath || '/'}`, `./src${subpath}`]
      .map((request) => this.plain.sync(folder, request).path)
      .find((file) => file !== undefined && !isBuilt(path.relative(folder, file)));
  }
}

/** The dependencies that come from a registry, which it would be wasted work to look for. */
function installedIn(folder: string): ReadonlySet<string> | undefined {
  const manifest = readManifest(folder);
  const listed = Object.entries({ ...Object(manifest?.devDependencies), ...Object(manifest?.dependencies) });
  return manifest && new Set(listed.flatMap(([name, range]) => (/^[\d^~>]/.test(String(range)) ? name : [])));
}

function isBuilt(file: string): boolean {
  return /(?:^|[\\/])(?:dist|build)[\\/]/.test(file);
}

/** `/app/node_modules/@scope/name` for a path in that folder. */
function installedPackageOf(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/s.exec(file)?.[0];
}
