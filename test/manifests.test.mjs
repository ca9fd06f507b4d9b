// From a git URL npm installs the root package, and reads the dependencies and commands of no other.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';

const read = (folder) => JSON.parse(readFileSync(new URL(`../${folder}/package.json`, import.meta.url), 'utf8'));

const root = read('.');
const packages = readdirSync(new URL('../packages', import.meta.url))
  .map((name) => `packages/${name}`)
  .map((folder) => ({ folder, manifest: read(folder) }));

/** Each `name@range` once, so that two packages that disagree on a range cannot both be satisfied. */
const listed = (...tables) => [
  ...new Set(tables.flatMap((table = {}) => Object.entries(table).map((entry) => entry.join('@')))),
];
const ofPackages = (field) => packages.map(({ manifest }) => manifest[field]);

describe('the root package', () => {
  it('depends on each package, and on exactly what they depend on', () => {
    const own = packages.map(({ folder, manifest }) => ({ [manifest.name]: `file:${folder}` }));
    expect(listed(root.dependencies)).to.have.members(listed(...own, ...ofPackages('dependencies')));
  });

  for (const field of ['peerDependencies', 'engines']) {
    it(`has the ${field} of the packages`, () => {
      expect(listed(root[field])).to.have.members(listed(...ofPackages(field)));
    });
  }

  it('has their commands', () => {
    const commands = packages.flatMap(({ folder, manifest }) =>
      Object.entries(manifest.bin ?? {}).map(([name, file]) => [name, `${folder}/${file}`]),
    );
    expect(root.bin).to.deep.equal(Object.fromEntries(commands));
  });

  it('has their version', () => {
    expect(new Set(ofPackages('version'))).to.have.all.keys(root.version);
  });

  it('ships all that they ship', () => {
    const folders = ofPackages('files').flat();
    expect(root.files).to.include.members(folders.map((folder) => `packages/*/${folder}/**`));
  });
});

describe('nil-check', () => {
  it('depends on all that its copy of the plugin needs', () => {
    const [cli, plugin] = [read('packages/cli'), read('packages/eslint-plugin')];
    expect(cli.dependencies).to.include(plugin.dependencies);
  });
});
