import { silent, strong, weak } from './marked.js';

describe('evidence from searches', () => {
  strong('regular expressions', [
    `const id = «url.match(/id=(\\d+)/)[1];`,
    `const [, major] = «/^v(\\d+)/.exec(version);`,
    `const words = «text.match(/\\w+/g).length;`,
    `const DATE = /(?<y>\\d{4})/; export const year = (s) => «DATE.exec(s).groups.y;`,
    `function f(s, name) { const m = new RegExp(name + '=(.*)').exec(s); return «m[1]; }`,
    `function f(s, pattern) { const m = pattern.exec(s); return «m.index; }`,
    `function f(s, what) { return «s.match(what)[0]; }`,
    `function f(s) { for (const tag of «s.match(/#\\w+/g)) use(tag); }`,
    `function f(s) { if (!s) return; return «s.match(/^(\\d*)$/)[1]; }`,
    `function f(s) { if (!s.trim()) return; return «s.match(/\\d+/)[0]; }`,
    `function f(s) { const m = s.match(/x/); if (m !== undefined) return «m[0]; }`,
    `function f(s) { const m = s.match(/x/); if («m.length > 0) return m[0]; }`,
    `class A { re = /x(y)/; f(s) { return «this.re.exec(s)[0]; } }`,
  ]);

  silent('regular expressions that cannot miss, or are checked', [
    `const kind = ({}).toString.call(x).match(/\\s(\\w+)/)[1];`,
    `const tag = Object.prototype.toString.call(x); use(/object (\\w+)/.exec(tag)[1]);`,
    `const indent = line.match(/^\\s*/)[0];`,
    `const name = /[^/]*$/.exec(path)[0];`,
    `const [, head, tail] = line.match(/^([^:]*):?(.*)$/);`,
    `const [, path, query] = url.match(/^([^?]*)(\\?.*)?$/);`,
    `const ANY = /^(-?)([\\s\\S]*)$/; export const f = (s) => ANY.exec(s)[2];`,
    `const digits = text.match(/\\d+|$/)[0];`,
    `function f(s) { if (RE.test(s)) return s.match(RE)[1]; }`,
    `function f(s) { if (!/^v\\d/.test(s)) return; return /^v(\\d+)/.exec(s)[1]; }`,
    `function f(s) { if (s.includes('=')) return s.match(/=(.*)/)[1]; }`,
    `function f(s) { return s.match(/x/) ? s.match(/x/)[0] : ''; }`,
    `function f(s) { let m; while ((m = RE.exec(s)) !== null) use(m[1]); }`,
    `function f(s) { return (s.match(/x/g) || []).length; }`,
    `const ids = lines.filter((line) => ID.test(line)).map((line) => line.match(ID)[1]);`,
    `text.replace(/a(b)/g, (whole) => whole.match(/a(b)/)[1]);`,
  ]);

  strong('find and its kin', [
    `export const nameOf = (id) => «rows.find((row) => row.id === id).name;`,
    `const price = «items.find((item) => item.id === id).price;`,
    `function f(list) { if (list.length) return «list.find((x) => x.id === id).id; }`,
    `function f(list) { const hit = list.find((x) => x.id === id); if (hit !== null) return «hit.id; }`,
    `function f(list) { const hit = list.find((x) => x.id === id); return list.map((x) => x.id + «hit.id); }`,
    `const type = «response.headers.get('content-type').includes('json');`,
    `const q = «new URLSearchParams(location.search).get('q').trim();`,
    `const q = «url.searchParams.get('q').trim();`,
    `const form = new FormData(el); «form.get('name').trim();`,
    `const token = «localStorage.getItem('token').slice(7);`,
    `const user = JSON.parse(window.sessionStorage.getItem('user')); show(«user.name);`,
    `const raw = localStorage.getItem('cart'); const { items } = «JSON.parse(raw);`,
  ]);

  weak('find by a key of its own, or by anything else', [
    `function reducer(state, action) { const todo = state.todos.find((t) => t.id === action.id); «todo.done = true; }`,
    `const { name } = «people.findLast(function (p) { return p.active; });`,
    `on('pick', (choice) => «rows.find((row) => row.id === choice.id).open());`,
    `const isMine = (x) => x.mine; «items.find(isMine).select();`,
    `const price = «_.find(items, { id }).price;`,
  ]);

  silent('searches that are checked', [
    `for (let i = 0; i < localStorage.length; i++) localStorage.getItem(localStorage.key(i)).length;`,
    `function f(list) { if (list.some((x) => x.on)) return list.find((x) => x.on).id; }`,
    `function f(list) { return list.find((x) => x.on) && list.find((x) => x.on).id; }`,
    `function f(list) { let hit = list.find((x) => x.on); if (!hit) list.push((hit = make())); return hit.id; }`,
    `const top = files.find((file) => file.name === 'root').children;`,
    `function f(list) { return (list.find((x) => x.on) ?? list[0]).id; }`,
    `function f(list, id) { list.push({ id }); return list.find((x) => x.id === id).id; }`,
    `function f(headers) { const name = NAMES.find((one) => headers.get(one)); if (name) return headers.get(name).trim(); }`,
    `function f(res) { if (res.headers.has('etag')) return res.headers.get('etag').length; }`,
    `function f(res) { return res.headers.get('etag') && res.headers.get('etag').length; }`,
    `if (!localStorage.getItem('n')) localStorage.setItem('n', '[]'); JSON.parse(localStorage.getItem('n')).push(1);`,
    `const rows = JSON.parse(localStorage.getItem('rows') ?? '[]'); rows.push(1);`,
    `const rows = JSON.parse(localStorage.getItem('rows')) || []; rows.push(1);`,
    `const raw = localStorage.getItem('cart'); if (raw) JSON.parse(raw).items;`,
    `const raw = localStorage.getItem('cart'); const cart = JSON.parse(raw); if (raw) cart.items;`,
    `if (localStorage.cart) JSON.parse(localStorage.getItem('cart')).items;`,
  ]);

  silent('look-alikes', [
    `$(row).find('td').first().text(); wrapper.find(Button).simulate('click');`,
    `db.collection('a').find({ id }).toArray(); User.find().sort('name');`,
    `Model.find((err, docs) => done(err, docs)).limit(1);`,
    `from(rows).find((row) => row.on).subscribe(show);`,
    `axios.get(url).then(show); config.get('db').host; form.get('name').value; app.get('port').toFixed();`,
    `Model.findOne({ id }).exec(done).then(show); shell.exec('ls').stdout; db.exec(sql).length;`,
    `caches.match(request).then(show); result.match({ ok: a, err: b }).value; router.match(path).route;`,
    `AsyncStorage.getItem('user').then(show);`,
    `class Tree { find(test) { return this.root; } f() { return this.find((x) => x).id; } }`,
    `const store = { find(test) { return root; } }; store.find((x) => x).id;`,
    `const headers = new HeaderTable(); headers.get('a').raw;`,
  ]);

  weak('a search inside a try, whose catch may be there for the miss', [
    `try { use(«s.match(/x/)[0]); } catch (error) { log(error); }`,
  ]);

  strong('an index one past the end', [
    `for (let i = 0; i <= rows.length; i++) use(«rows[i].id);`,
    `for (let i = 0, n = rows.length; i <= n; i++) { const row = rows[i]; use(«row.id); }`,
    `for (let i = 0; i < this.rows.length + 1; i += 1) «this.rows[i].draw();`,
    `for (let i = rows.length; i >= 0; i--) use(«rows[i].id);`,
    `for (var i = rows.length; i > 0; --i) use(«rows[i].id);`,
    `function f(i) { while (rows.length >= i) { use(«rows[i].id); i++; } }`,
    `function f(i) { if (i > rows.length) return; return «rows[i].id; }`,
    `const last = «rows[rows.length].id;`,
    `for (let y = 0; y < grid.length; y++) for (let x = 0; x <= grid[y].length; x++) «grid[y][x].draw();`,
  ]);

  weak('a neighbour past an end', [
    `for (let i = 0; i < rows.length; i++) use(«rows[i + 1].id);`,
    `for (let i = 0; i < rows.length; i++) use(«rows[i - 1].id);`,
  ]);

  silent('an index in range', [
    `for (let i = 0; i <= rows.length - 1; i++) use(rows[i].id);`,
    `for (let i = 1; i <= rows.length; i++) use(rows[i - 1].id);`,
    `for (let i = 0; i < rows.length - 1; i++) use(rows[i + 1].id);`,
    `for (let i = 0; i < rows.length; i += 2) use(rows[i + 1].id);`,
    `for (let i = 0; i < rows.length; i++) if (i > 0) use(rows[i - 1].id);`,
    `for (let i = 0; i <= rows.length; i++) if (i === rows.length || rows[i].end) flush();`,
    `for (let i = 0; i <= rows.length; i++) use(rows[i]?.id);`,
    `for (let i = rows.length - 1; i >= 0; i--) use(rows[i].id);`,
    `for (let i = rows.length; i--; ) use(rows[i].id);`,
    `for (let i = 0; i <= a.length; i++) { rows[i] = []; rows[i].push(i); }`,
    `for (let i = 0; i <= rows.length; i++) { rows[i] = []; rows[i].push(i); break; }`,
    `function f(rows) { const n = rows.length; rows.push(make()); return rows[n].id; }`,
    `rows[rows.length] = 1;`,
  ]);

  weak('the DOM', [
    `«document.querySelector('.menu').classList.add('open');`,
    `const menu = document.getElementById('menu'); export function open() { «menu.hidden = false; }`,
    `button.onclick = (event) => «event.target.closest('li').remove();`,
    `«el.parentNode.removeChild(el);`,
    `const next = el.nextElementSibling; «next.focus();`,
    `«el.getAttribute('href').slice(1);`,
    `«xhr.getResponseHeader('etag').trim();`,
    `«document.getElementsByClassName('menu')[0].remove();`,
    `«input.files[0].name;`,
    `«window.open(url).focus();`,
    `«prompt('Name?').trim();`,
  ]);

  weak('collections', [
    `const byId = Object.fromEntries(pairs); export const f = (id) => «byId[id].name;`,
    `function f(rows) { const hits = []; for (const r of rows) if (r.on) hits.push(r); return «hits[0].id; }`,
    `const seen = new Map(); export const f = (k) => «seen.get(k).push(1);`,
    `class A { users = new Map(); f(id) { const u = this.users.get(id); return «u.name; } }`,
    `function f(sockets, id) { «sockets.get(id).send('x'); }`,
    `function f(stack) { return «stack.pop().id; }`,
    `function f(queue) { const { id } = «queue.shift(); return id; }`,
    `function f(rows) { return «rows.at(-1).id; }`,
    `«rows.filter((row) => row.on)[0].id;`,
    `«line.split('=')[1].trim();`,
    `const [, value] = line.split('='); «value.trim();`,
    `const [first] = rows.filter((row) => row.on); «first.id;`,
    `«rows[rows.findIndex((row) => row.on)].id;`,
    `const groups = {}; for (const row of rows) «groups[row.kind].push(row);`,
    `const HANDLERS = { a() {} }; export const f = (kind) => «HANDLERS[kind]();`,
    `rows.reduce((sum, row) => { «sum[row.kind].push(row); return sum; }, {});`,
    `const m = /(a)(b)?/.exec(s); if (m) «m[2].length;`,
    `«ref.deref().draw();`,
  ]);

  weak('the environment and the request', [
    `User.findById(id).then((user) => «user.save());`,
    `User.findOne(query, (err, user) => { if (err) throw err; «user.save(); });`,
    `«process.argv[2].split(',');`,
    `const hosts = «process.env.HOSTS.split(',');`,
    `const { HOSTS } = process.env; «HOSTS.split(',');`,
  ]);

  silent('collections that are checked or filled', [
    `const m = new Map(); function f(k) { if (m.has(k)) { log(); return m.get(k).id; } }`,
    `const m = new Map(); function f(k) { if (!m.has(k)) m.set(k, []); m.get(k).push(1); }`,
    `const m = new Map(); function f(o) { if (!m.get(o.k)) m.set(o.k, []); m.get(o.k).push(1); }`,
    `const m = new Map(); function f(a) { if (!m.has(\`k\${a}\`)) return; m.get(\`k\${a}\`).push(1); }`,
    `const m = new Map(); function f(k) { let v = m.get(k); if (!v) m.set(k, (v = [])); v.push(1); }`,
    `const m = new Map(); function f() { for (const k of m.keys()) m.get(k).run(); }`,
    `const m = new Map(); function f(k) { m.set(k, []).get(k).push(1); }`,
    `function f(stack) { while (stack.length) stack.pop().run(); }`,
    `function f(stack) { if (stack.length === 0) return; return stack.at(-1).id; }`,
    `function f(stack) { stack.push(make()); work(); return stack.pop().id; }`,
    `const extension = name.split('.').pop().toLowerCase(); name.split('.')[0].trim();`,
    `const parts = path.split('/'); parts.at(-1).trim();`,
    `function f(line) { if (line.includes('=')) return line.split('=')[1].trim(); }`,
    `function f(line) { const parts = line.split('='); if (parts.length > 1) return parts[1].trim(); }`,
    `const groups = {}; for (const r of rows) { if (!groups[r.k]) groups[r.k] = []; groups[r.k].push(r); }`,
    `const groups = {}; for (const k of keys) { if (!(k in groups)) groups[k] = []; groups[k].push(1); }`,
    `const groups = {}; for (const k of keys) { groups[k] = groups[k] || []; groups[k].push(1); }`,
    `const table = { a: [] }; for (const k in table) table[k].push(1); Object.keys(table).forEach((k) => table[k].length);`,
    `export const isOn = Boolean(process.env.HOSTS); export const f = () => process.env.HOSTS.split(',');`,
    `if (process.env.HOSTS) process.env.HOSTS.split(',');`,
    `while (el.firstChild) el.firstChild.remove();`,
    `if (el.hasAttribute('href')) el.getAttribute('href').slice(1);`,
  ]);

  weak('searches after a test that their key is there', [
    `function f(row) { const id = row.id; if (!id) return; return «document.getElementById(id).value; }`,
    `function f(row) { const id = row.id; if (id != null) return «new Map(load()).get(id).name; }`,
    `function f(row) { const text = row.text; if (typeof text === 'string') return «text.match(/^(a)b/)[1]; }`,
    `function f(id) { if (id) return «_.get(table, id).name; }`,
  ]);

  weak('searches after a test of something else from the same object', [
    `function f(page) { const { title, rows } = page.body; if (!isValid(title)) return; return «rows.at(-1).id; }`,
  ]);

  silent('searches after a test of what they are made from', [
    `function f(page) { const rows = page.rows; if (page.rows.length) return rows.at(-1).id; }`,
    `function f(page) { const rows = page.rows; const any = rows.length > 0; if (any) return rows.at(-1).id; }`,
  ]);
});
