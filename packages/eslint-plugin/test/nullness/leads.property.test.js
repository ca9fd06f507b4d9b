// Under `recommended` only the functions with a lead are run. That must lose no report.
import { expect } from 'chai';
import fc from 'fast-check';
import { analyse, SOURCES } from '../../src/nullness/analyse.ts';
import { ruleTester } from '../support/lint.js';

const oneOf = (...texts) => fc.constantFrom(...texts);
const code = (strings, ...parts) => fc.tuple(...parts).map((texts) => String.raw({ raw: strings }, ...texts));

const variable = oneOf('a', 'a', 'b', 'v');
const path = fc.oneof(variable, variable, oneOf('a.p', 'this.p', 'a[0]'));
const source = oneOf('null', 'undefined', 'load()', '{}', 'b.match(/x/)', 'maybe(b)', "localStorage.getItem('k')");
const atom = fc.oneof(
  path,
  code`!${path}`,
  code`${path} ${oneOf('==', '!=', '===', '!==')} ${oneOf('null', 'undefined')}`,
  code`typeof ${path} ${oneOf('===', '!==')} ${oneOf("'undefined'", "'object'")}`,
  code`${oneOf('', '!')}${path}?.q`,
  code`${path}.q`,
  oneOf('flag'),
);
const test = fc.oneof(
  atom,
  atom,
  code`${atom} ${oneOf('&&', '||')} ${atom}`,
  code`!(${atom} ${oneOf('&&', '||')} ${atom})`,
);
const value = fc.oneof(
  path,
  source,
  code`${test} ? ${fc.oneof(path, source)} : ${source}`,
  code`${path} ${oneOf('&&', '||', '??')} ${source}`,
);

const { block } = fc.letrec((tie) => ({
  statement: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: code`${path}.q;` },
    oneOf('return;', 'log();', 'needs(v);', 'needs(a);', '({ q } = a);', '[...v];'),
    code`${path} = ${value};`,
    code`log(${test});`,
    { weight: 3, arbitrary: code`if (${test}) { ${tie('block')} }` },
    code`if (${test}) { ${tie('block')} } else { ${tie('block')} }`,
    code`while (${test}) { ${tie('block')} ${oneOf('', 'if (flag) break;', 'if (!a) continue;')} }`,
    code`try { ${tie('block')} } catch { ${tie('block')} }`,
    code`{ const c = ${value}; ${oneOf('c.q;', 'rows.map(() => c.q);', 'if (c) c.q;', 'needs(c);')} }`,
    code`rows.map(() => ${path}.q);`,
  ),
  block: fc.array(tie('statement'), { minLength: 1, maxLength: 2 }).map((statements) => statements.join(' ')),
}));

const programs = code`
  function maybe(x) { if (x.off) return null; return x; }
  function needs(x) { return x.q; }
  function run(a, b) { ${oneOf('let v;', 'let v = load();', 'var v = load();', 'if (flag) var v = {};')} ${block} ${block} }`;

const SETTINGS = { mayReturnNil: [], assertions: [], otherFiles: false, strongOnly: true };
const EVERYWHERE = { ...SOURCES, leads: ({ file }) => [file.sourceCode.ast, ...file.outline.functions] };

function strongFindings(program, sources) {
  const create = ({ filename, sourceCode }) => ({
    Program() {
      for (const { subject, doubt } of analyse(filename, sourceCode, SETTINGS, sources).findings()) {
        if (doubt.cause.evidence === 'strong') found.push(`${subject.range} ${doubt.cause.kind}`);
      }
    },
  });
  const found = [];
  ruleTester('findings', { create }).lint(program);
  return found;
}

describe('leads', () => {
  it('lead to every strong finding that a run of all functions gives', () => {
    let withFindings = 0;
    const numRuns = Number(process.env.RUNS ?? 600);
    const property = fc.property(programs, (program) => {
      const all = strongFindings(program, EVERYWHERE);
      withFindings += Math.sign(all.length);
      expect(strongFindings(program, SOURCES)).to.deep.equal(all);
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns });
    expect(withFindings).to.be.within(numRuns / 10, numRuns * 0.9);
  });
});
