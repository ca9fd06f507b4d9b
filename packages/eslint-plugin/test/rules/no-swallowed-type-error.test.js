import { expect } from 'chai';
import { apply, ruleTester } from '../support/lint.js';
import { load, outcome } from '../support/run.js';

const { lint } = ruleTester('no-swallowed-type-error');

const SAFE = 'function safe(read, otherwise) { try { return read(); } catch { return otherwise; } }';
const inFunction = (body) => `${body.includes('safe(') ? SAFE : ''}\nexport function f(a) {\n${body}\n}`;

/** Data that breaks at each depth, and data that is whole. None ends in nil, where the suggestion is meant to differ. */
const NESTED = [undefined, null, {}, { b: null }, { b: { c: 0 } }, { b: { c: 'Text ' } }];
const TEXTS = [undefined, null, '', 'size=12', 'no match'];

/** The function's body, that body after the suggestion, and what to run both on. */
const SUGGESTED = {
  tryCatch: [
    ["try { return a.b.c; } catch (error) { return 'none'; }", "return a?.b?.c ?? 'none';"],
    ['try { return a.b.c; } catch { return; }', 'return a?.b?.c;'],
    ['try { return a.b.c; } catch {}', 'return a?.b?.c;'],
    ['try { return a.b.c; } catch {}\nreturn /* none */ [];', '/* none */ return a?.b?.c ?? [];'],
    ["try { return a['b'].c; } catch { return a || 1; }", "return a?.['b']?.c ?? (a || 1);"],
    ['try { return a.b.c === 0; } catch { return false; }', 'return a?.b?.c === 0;'],
    ['let v = 1;\ntry { v = a.b.c; } catch {}\nreturn v;', 'let v = 1;\nv = a?.b?.c ?? v;\nreturn v;'],
    ['try { var v = a.b.c; } catch { v = null; }\nreturn v;', 'var v = a?.b?.c ?? null;\nreturn v;'],
    [
      'try {\n  // may be absent\n  return a.b.c\n} catch {\n  return 0 // the default\n}',
      '// may be absent\n// the default\nreturn a?.b?.c ?? 0',
    ],
    [
      "try { return a.match(/size=(\\d+)/)[1]; } catch { return ''; }",
      "return a?.match(/size=(\\d+)/)?.[1] ?? '';",
      TEXTS,
    ],
    [
      'try { return /=(?<n>.+)/.exec(a).groups.n; } catch { return 0; }',
      'return /=(?<n>.+)/.exec(a)?.groups?.n ?? 0;',
      TEXTS,
    ],
    [
      "try { return a.split('=')[1].trim().toUpperCase(); } catch { return null; }",
      "return a?.split('=')[1]?.trim().toUpperCase() ?? null;",
      TEXTS,
    ],
    [
      "try { return a.find((key) => key.startsWith('x')).length; } catch { return -1; }",
      "return a?.find((key) => key.startsWith('x'))?.length ?? -1;",
      [null, [], ['xy']],
    ],
    ["try { a.b.c.toFixed(); } catch {}\nreturn 'done';", "a?.b?.c?.toFixed();\nreturn 'done';", NESTED.slice(0, -1)],
    [
      'try { return a.b.c > 0; } catch { return true; }',
      'if (a?.b != null) { return a.b.c > 0; } else { return true; }',
    ],
    ['try { return Number(a.b.c); } catch {} return 1;', 'if (a?.b != null) { return Number(a.b.c); } return 1;'],
    [
      "let v = 1; try { v = a.b.c; } catch (e) { if (a) v = 'some'; } return v;",
      "let v = 1; if (a?.b != null) { v = a.b.c; } else { if (a) v = 'some'; } return v;",
    ],
  ],
  typeErrorTest: [
    ['try { return a.b.c; } catch (e) { if (e instanceof TypeError) return 1; throw e; }', 'return a?.b?.c ?? 1;'],
    ['try { return a.b.c; } catch (e) { if (!(e instanceof TypeError)) throw e; }', 'return a?.b?.c;'],
    ["try { return a.b.c; } catch (e) { if (e.name !== 'TypeError') { throw e; } return 2; }", 'return a?.b?.c ?? 2;'],
    [
      'try { return a.b.c; } catch (e) { if (/Cannot read propert/.test(e.message)) return 3; else throw e; }',
      'return a?.b?.c ?? 3;',
    ],
  ],
  promiseCatch: [
    [
      'return Promise.resolve(a).then((r) => r.b.c).catch(() => null);',
      'return Promise.resolve(a).then((r) => r?.b?.c ?? null).catch(() => null);',
    ],
    [
      'return Promise.resolve(a).then(function (r) { return r.b.c; }).catch(function () {});',
      'return Promise.resolve(a).then(function (r) { return r?.b?.c; }).catch(function () {});',
    ],
  ],
  helper: [
    ["return safe(() => a.b.c, 'none');", "return a?.b?.c ?? 'none';"],
    ['return safe(function () { return a.b.c; });', 'return a?.b?.c;'],
    ['return 1 + safe(() => a.b.c, 2);', 'return 1 + (a?.b?.c ?? 2);'],
    [
      'const or = (value = [], get) => { try { return get(); } catch (_) {} return value; };\nreturn or(undefined, () => a.b.c);',
      'const or = (value = [], get) => { try { return get(); } catch (_) {} return value; };\nreturn a?.b?.c ?? [];',
    ],
    [
      'const get = (fn, value = []) => { try { return fn(); } catch (_) {} return value; };\nreturn get(() => a.b.c);',
      'const get = (fn, value = []) => { try { return fn(); } catch (_) {} return value; };\nreturn a?.b?.c ?? [];',
    ],
  ],
};

const REPORTED = [
  'try { if (a.user.roles.includes("admin")) return true; } catch {}',
  'try { this.city = a.address.city; this.zip = a.address.zip; } catch { this.city = ""; }',
  'try { const { b: { c } } = a; return c; } catch { return 0; }',
  'try { const [, id] = a.match(/#(\\d+)/); return id; } catch { return 0; }',
  'try { const hit = /(\\d+)px/.exec(a); return Number(hit[1]); } catch { return 0; }',
  'const hit = a.match(/v(\\d+)/); try { return hit[1]; } catch { return 0; }',
  'try { const owner = a.owner; return owner.name; } catch { return ""; }',
  'try { for (const row of a.rows) count++; } catch {}',
  'const names = []; for (const row of a) { try { names.push(row.author.name); } catch { continue; } }',
  'try { return parseInt(navigator.userAgent.match(/Firefox\\/(\\d+)/)[1], 10); } catch { return 0; }',
  'try { return document.cookie.match(new RegExp(a + "=([^;]+)"))[1]; } catch { return null; }',
  'try { return window.location.search.split("=")[1].trim(); } catch { return null; }',
  'try { return document.querySelector("meta").content; } catch { return null; }',
  'try { document.getElementById("menu").classList.add("open"); } catch {}',
  'try { document.getElementById("menu").hidden = true; } catch {}',
  'try { return window.APP_STATE.user.id; } catch { return null; }',
  'try { return dataLayer[0].page.kind; } catch { return null; }',
  'try { return process.env.HOSTS.split(","); } catch { return []; }',
  'try { return a.parent.parent.top.label; } catch { return null; }',
  'try { return this.props.location.search.slice(1); } catch { return ""; }',
  'try { return a.geometry.location.lat; } catch { return 0; }',
  'try { return a.headers.get("link").split(","); } catch { return []; }',
  'try { return a.trim().toLowerCase(); } catch { return ""; }',
  'try { return `${a.first.name} ${a.last.name}`; } catch { return placeholder(); }',
  'try { return <img src={a.photos[0].url} />; } catch { return null; }',
  'try { return a.b.c; } catch { if (a.note) return a.note; } finally { done(); }',
  'try { delete a.b.c.d; } catch {}',
  'try { return JSON.parse(a).b.c; } catch (e) { if (e instanceof TypeError) return null; throw e; }',
  'try { return lookUp(a).owner.name; } catch (e) { if (e instanceof TypeError) return null; throw e; }',
  'try { show(a.b.c); } catch (e) { if (!e.message.includes("of undefined")) throw e; }',
  'try { show(a.b.c); } catch (e) { if (String(e).indexOf("Cannot read") === -1) report(e); }',
  'try { return a.b.c; } catch (e) { if (e instanceof TypeError && /null|undefined/.test(e.message)) return 0; throw e; }',
  'try { return a.b.c; } catch (e) { if (e instanceof RangeError) throw e; else if (e.constructor === TypeError) return 0; }',
  'return a.then(({ data }) => data.items[0].id).catch(() => undefined);',
  'return a.then((r) => r.b.c).catch((e) => (e instanceof TypeError ? null : Promise.reject(e)));',
  'return safe(() => { if (!a) return null; return a.getAttribute("href").slice(1); });',
  'class Page { #try(fn) { try { return fn(); } catch { return null; } } title() { return this.#try(() => a.head.title); } }',
  'const util = { maybe(fn) { try { return fn(); } catch {} } }; return util.maybe(() => a.b.c);',
  'const pick = (from, read) => { try { return read.call(null, from); } catch {} }; return pick(a, (it) => it.b.c);',
  'try { return [...a.matchAll(/#(\\d+)/g)][0][1]; } catch { return null; }',
  'const { attempt } = require("lodash"); return attempt(() => a.b.c);',
  'const _ = require("lodash"); return _.isError(_.attempt(() => a.b.c));',
];

const SILENT = {
  'the handler uses the error, logs or rethrows': [
    'try { return a.b.c; } catch (e) { return e.message; }',
    'try { return a.b.c; } catch ({ message }) { return message; }',
    'try { return a.b.c; } catch { console.warn("no c"); }',
    'try { return a.b.c; } catch { this.logger.debug("no c"); return null; }',
    'try { return a.b.c; } catch { showError("Try again"); }',
    'try { return a.b.c; } catch { throw new ShapeError(); }',
    'try { return a.b.c; } catch { return done(new Error("bad shape")); }',
    'try { return a.b.c; } catch { return Promise.reject("bad shape"); }',
    'try { return a.b.c; } catch { return response.status(400).end(); }',
    'try { return a.b.c; } catch (e) { if (e instanceof TypeError) throw new ShapeError(); }',
    'try { return a.b.c; } catch (e) { if (e instanceof TypeError) { log(e); return null; } throw e; }',
    'try { return a.b.c; } catch (e) { if (e.code === "ENOENT") return null; throw e; }',
    'try { return a.b.c; } finally { done(); }',
    'return a.then((r) => r.b.c).catch((e) => { report(e); });',
  ],
  'something really throws': [
    'try { return JSON.parse(a).b.c; } catch { return null; }',
    'try { return localStorage.theme.trim(); } catch { return null; }',
    'try { return window.sessionStorage.cart.length; } catch { return 0; }',
    'try { return require(a).config.port; } catch { return 80; }',
    'try { return new URL(a.link.href).host; } catch { return null; }',
    'try { return decodeURIComponent(a.match(/q=(.*)/)[1]); } catch { return ""; }',
    'try { return load(a).b.c; } catch { return null; }',
    'try { return a.b.load(); } catch { return null; }',
    'try { return a.rows.map(parseRow); } catch { return []; }',
    'try { return a.rows.map((row) => parseRow(row)); } catch { return []; }',
    'try { return a.created.toISOString(); } catch { return null; }',
    'try { return a.form.querySelector(a.selector).value; } catch { return null; }',
    'try { return new RegExp(a.filter.text).test("x"); } catch { return false; }',
    'try { return a.text.match(a.query); } catch { return null; }',
    'try { a.db.exec("VACUUM"); } catch {}',
    'try { a.router.replace("/"); a.socket.join(a.room); } catch {}',
    'try { return a.config.get("db").host; } catch { return null; }',
    'const path = require("path"); try { return path.join("a", "b") + a.b.c; } catch { return null; }',
    'try { if (!a.b.c) throw new Error(); return true; } catch { return false; }',
    'return (async () => { try { return (await a).b.c; } catch { return null; } })();',
    'try { return new URL(a.b.c); } catch (e) { if (e instanceof TypeError) return null; throw e; }',
    'try { return validate(a.b.c); } catch (e) { if (e instanceof TypeError) return false; throw e; }',
    'try { send(a.b.c); } catch (e) { if (e instanceof TypeError && e.message === "Failed to fetch") return; throw e; }',
    'return a.then((r) => r.json()).catch(() => null);',
    'return safe(() => JSON.parse(a).b.c);',
  ],
  'a window may be of another origin': [
    'try { return window.parent.document.title; } catch { return ""; }',
    'try { return top.location.href; } catch { return ""; }',
    'try { return window.opener.app.state; } catch { return null; }',
    'try { return a.contentWindow.settings.theme; } catch { return null; }',
    'try { return a.location.hash.match(/token=(.+)/)[1]; } catch { return null; }',
    'try { return a.source.document.body.innerText; } catch { return null; }',
    'try { return this.loginWindow.result.token; } catch { return null; }',
    'const other = a.contentWindow; try { return other.app.state; } catch { return null; }',
    'try { return a.sheet.cssRules.length; } catch { return 0; }',
  ],
  'a setter of the browser may throw': [
    'try { const { volume } = a.media; a.media.volume = volume / 2; return true; } catch { return false; }',
    'try { a.view.box.innerHTML = a.text; } catch {}',
  ],
  'the code asks what the host has': [
    'try { return process.versions.node; } catch { return null; }',
    'try { return process.env.NODE_ENV; } catch { return null; }',
    'try { return chrome.runtime.id; } catch { return null; }',
    'try { return window.navigator.userAgent.toLowerCase(); } catch { return ""; }',
    'try { return document.cookie.split(";").some((pair) => pair.trim() === a); } catch { return false; }',
    'try { const all = document.cookie.split(";"); for (let i = 0; i < all.length; i++) all[i].trim(); } catch {}',
  ],
  'there is no chain that can break': [
    'try { return a.then; } catch { return undefined; }',
    'try { return a[key]; } catch { return undefined; }',
    'try { return a.toString(); } catch { return "?"; }',
    'try { a.style.color = "red"; } catch {}',
    'try { return a?.b?.c; } catch { return null; }',
    'try { return a && a.b && a.b.c; } catch { return null; }',
    'try { return () => a.b.c; } catch { return null; }',
    'try { run(); } catch (e) { if (/Cannot read/.test(e.message)) return; throw e; }',
    'return a.then((r) => r.data).catch(() => []);',
    'return a.then((text) => text.trim()).catch(() => "");',
    'return a.load(a.b.c).catch(() => null);',
  ],
  'the function is no helper': [
    'return later(() => a.b.c);',
    'const run = (fn) => { try { return fn(); } catch (e) { log(e); } }; return run(() => a.b.c);',
    'const run = (fn) => { try { open(); return fn(); } catch {} }; return run(() => a.b.c);',
    'const attempt = (fn) => fn(); return attempt(() => a.b.c);',
  ],
};

async function expectSameResults(before, after, inputs) {
  const [original, rewritten] = [load(before).f, load(after).f];
  for (const input of inputs) {
    const [expected, actual] = [original, rewritten].map((f) => outcome(() => f(input)));
    expect([actual.thrown, await actual.value]).to.eql([undefined, await expected.value]);
  }
}

describe('no-swallowed-type-error', () => {
  for (const [kind, cases] of Object.entries(SUGGESTED)) {
    for (const [body, expected, inputs = NESTED] of cases) {
      it(`suggests the same fallback for ${JSON.stringify(body)}`, async () => {
        const code = inFunction(body);
        const [report, ...others] = lint(code);
        expect([report.messageId, report.fix, others]).to.eql([kind, undefined, []]);
        const output = apply(code, report.suggestions[0]);
        expect(output).to.equal(code.replace(body, () => expected));
        await expectSameResults(code, output, inputs);

        const withMacro = apply(code, lint(code, { settings: { style: 'macro' } })[0].suggestions[0]);
        expect(withMacro).to.include('nil(');
        await expectSameResults(code, withMacro, inputs);
        expect([...lint(output), ...lint(withMacro)]).to.eql([]);
      });
    }
  }

  for (const body of REPORTED) {
    it(`reports ${body}`, () => expect(lint(inFunction(body))).to.have.length(1));
  }

  for (const [reason, bodies] of Object.entries(SILENT)) {
    describe(`is silent where ${reason}`, () => {
      for (const body of bodies) it(body, () => expect(lint(inFunction(body))).to.eql([]));
    });
  }

  for (const body of [
    'try { return a.find((row) => row.key.startsWith("x")).value; } catch { return 0; }',
    'try { return a.b.c + a.d.e; } catch { return 0; }',
    'try { return a.ready || a.b.c; } catch { return 0; }',
    'try { return Object.keys(a.b.c); } catch { return []; }',
    'try { return a.pop().c + 1; } catch { return 0; }',
    'try { a = a.next; return a.b.c; } catch { return 0; }',
    'const r = 1; return a.then((r) => r.b.c).catch(() => r);',
  ]) {
    it(`suggests nothing that would lose the fallback of ${body}`, () => {
      expect(lint(inFunction(body)).map(({ suggestions }) => suggestions)).to.eql([undefined]);
    });
  }

  it('says what is guarded and what the suggestion changes', () => {
    const [report] = lint(
      'function f(cart) {\n  try {\n    return cart.owner.name;\n  } catch {\n    return "";\n  }\n}',
    );
    expect(report).to.include({ line: 2, endLine: 4 });
    expect(report.message).to.equal(
      "This catch covers the case that 'cart.owner' is null or undefined, but it also hides typos and other bugs. Check for the missing value instead.",
    );
    expect(report.suggestions[0].desc).to.equal(
      `Write 'cart?.owner?.name ?? ""'. Other errors are then thrown, and a result of null or undefined gets the fallback too.`,
    );
  });

  it('takes helpers from other files by name', () => {
    const code = "import * as util from './util.js';\nexport const f = (a) => util.tryGet(() => a.b.c, 0);";
    expect(lint(code)).to.eql([]);
    const [report] = lint(code, { options: [{ helpers: ['tryGet'] }] });
    expect(apply(code, report.suggestions[0])).to.include('(a) => a?.b?.c ?? 0;');
  });

  it('leaves chains that the macro guards', () => {
    const code = "import nil from 'nil.macro';\nexport function f(a) { try { return nil(a.b.c); } catch {} }";
    expect(lint(code)).to.eql([]);
  });

  it('does not believe types that a catch contradicts', () => {
    const code =
      'export function f(a: { b: { c: number } }) { try { return (a.b as { c: 1 }).c; } catch { return 0; } }';
    const [report] = lint(code, { language: 'typed' });
    expect(apply(code, report.suggestions[0])).to.include('return (a?.b as { c: 1 })?.c ?? 0;');
  });
});
