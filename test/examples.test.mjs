import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const EXAMPLES = fileURLToPath(new URL('../examples/', import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { cwd: EXAMPLES, encoding: 'utf8' });

const PRINTS = {
  'builder.js': ['in_stock and price >= 5 and price <= 20', 'in_stock'],
  'config.js': [
    'name: Unnamed shop',
    'currency: nok',
    'banner: none',
    'quantity: 0',
    'supplier: none',
    "config.reorder has no property 'quantty' in config.reorder.quantty",
  ],
  'contacts.js': [
    'heat: call 555-0199',
    'flow: call 555-0101',
    'tilt: no one, sensor.machine.line is null',
    'spare: no one, sensor.machine is null',
    'Cannot bill tilt: sensor.machine.line is null in sensor.machine.line.department',
  ],
  'pipeline.js': ['running 3 steps', '["nil is null.","or undefined!"]'],
  'rpc.js': [
    '1.0, known locally',
    '-> {"method":"users.profile.get","params":[7]}',
    'Ada',
    '-> {"method":"math.add","params":[2,3]}',
    '5',
  ],
  'signed-out-page.js': ['Hello, Ada!', 'In your cart: Tea', 'Badges: 1', 'Hello! Please sign in.', 'Badges: 0'],
  'word-index.js': ['the: 1, 2, 3', 'constructor: 1, 3', 'runs: 1', '__proto__: 2', 'link: 2', 'returns: 3'],
};

describe('examples/forms', () => {
  for (const name of readdirSync(`${EXAMPLES}forms`)) {
    it(`${name} prints what it should`, () => {
      expect(node('run.mjs', `forms/${name}`).trimEnd().split('\n')).to.deep.equal(PRINTS[name]);
    });
  }
});

describe('npm start', () => {
  it('shows a program, its expansion and its output, the gate failing, and a nil that crosses files', () => {
    const shown = node('start/show.mjs');
    expect(shown).to.match(/nil\(order\.customer\.name.*=== void 0.*#3 for a guest: total unknown/s);
    expect(shown).to.include('nil/no-swallowed-type-error').and.include('nil/require-safe-navigation');
    expect(shown).to.match(/shop\/coupons\.js:7:3\n.*return null;\n.*\n.*shop\/checkout\.js:10:23\n/);
  });

  it('prints for a folder what the README shows', () => {
    const readme = readFileSync(`${EXAMPLES}../README.md`, 'utf8');
    const [, folder, shown] = /^\$ npm start -- (\S+)\n(.*?)^```/ms.exec(readme) ?? [];
    const env = { ...process.env, INIT_CWD: `${EXAMPLES}..`, NO_COLOR: '1' };
    const { status, stdout } = spawnSync(process.execPath, [`${EXAMPLES}start/index.mjs`, folder], { env });
    expect({ status, shown: stdout.toString() }).to.deep.equal({ status: 1, shown });
  });
});
