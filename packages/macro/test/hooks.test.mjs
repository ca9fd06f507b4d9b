// Calls that other tools look for by name. test/integration/react.test.mjs runs those tools.
import { expect } from 'chai';
import { forEachWay } from './support/compile.mjs';

forEachWay('calls by name', ({ run, expand }) => {
  it('call a hook of the module as it is written', () => {
    const code = expand(
      `import React, { useUser } from 'a';
        const useStore = create();
        export const A = memo(() => [nil(useUser().name), nil(React.useContext(C).a), nil(useStore(pick), 0)]);`,
    );
    for (const name of ['useUser', 'React.useContext', 'useStore']) {
      expect(
        code
          .slice(code.indexOf('memo('))
          .split(name)
          .slice(1)
          .map((rest) => rest[0]),
        name,
      ).to.deep.equal(['(']);
    }
  });

  it('still guard a hook that may be missing', () => {
    const globals = { useMissing: undefined, React: {}, api: {} };
    for (const body of [
      'return (function A({ useOwn }) { return nil(useOwn().a); })({});',
      'return (function A() { return nil(useMissing?.().a); })();',
      'return (function A() { return nil(React.useId()); })();',
      'return (function A() { return nil(api.users.useList().a) ?? nil(api.useList().a); })();',
      'return (function load() { return nil(useMissing().a); })();',
    ]) {
      expect(run(body, globals), body).to.equal(undefined);
    }
    const code = expand('const useA = on ? useB : null; function A() { return nil(useA().a); }');
    expect(new Function('on', `${code}; return A();`)(false)).to.equal(undefined);
  });

  it('keep the receiver and the name of a hook that is guarded', () => {
    const body = 'return (function A({ store }) { return nil(store.useCount(1).n); })({ store });';
    const store = {
      n: 2,
      useCount(more) {
        return { n: this.n + more };
      },
    };
    expect(run(body, { store })).to.equal(3);
    expect(expand(`function main() {${body}}`)).to.include('.useCount(1)');
  });

  it('keep the text that accepts a hot update, and guard it', () => {
    const text = (code) => expand(code).replaceAll('?.(', '(').replaceAll('?.', '.');
    expect(text("nil(import.meta.hot.accept('./a.js', update));")).to.include("import.meta.hot.accept('./a.js'");
    expect(text('nil(module.hot.accept());')).to.include('module.hot.accept()');
    expect(run('return nil(module.hot.accept());', { module: {} })).to.equal(undefined);
  });

  it("bind a component's parameters in nil.scope as any function's", () => {
    const body = `
        const outer = 'outer';
        const A = nil.scope(({ user: { name }, size = 1 }) => (useA(), [name, size]));
        const B = nil.scope(({ a = outer }) => { const outer = useA(); return a; });
        const C = nil.scope(({ a }) => { var a; useA(); return a; });
        return [A(null), A.length, B(null), C({ a: 2 })];`;
    expect(run(body, { useA() {} })).to.deep.equal([[undefined, 1], 1, 'outer', 2]);
  });

  it('await in a component', async () => {
    const body = 'return (async function A(p) { useA(); return [nil((await p.load()).a), nil(p.a.b, 1)]; })({});';
    expect(await run(body, { useA() {} })).to.deep.equal([undefined, 1]);
  });
});
