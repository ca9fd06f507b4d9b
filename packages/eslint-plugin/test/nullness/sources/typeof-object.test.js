import { silent, strong, weak } from '../marked.js';

describe("typeof x === 'object'", () => {
  strong('on data', [
    `function check(rule) { return typeof rule === 'object' && «rule.not; } for (const k in query) check(query[k]);`,
    `function copy(part) { return typeof part === 'object' ? Object.values(«part).map((one) => copy(one)) : part; }`,
    `function f(v) { if (typeof v === 'object') return «v.id; }`,
    `const f = (v) => (typeof v === 'object' ? «v.id : v);`,
    `const f = (v) => typeof v === 'object' && Object.keys(«v).length > 0;`,
    `function f(v) { if (typeof v !== 'object') return v; return «v.id; }`,
    `const f = (v) => typeof v === 'object' && 'then' in «v;`,
    `const f = (v) => (typeof v === 'object' || typeof v === 'function') && typeof «v.then === 'function';`,
    `const f = (v) => v !== undefined && typeof v === 'object' && «v.id;`,
    `const f = (v) => typeof v === 'object' && !Array.isArray(v) && «v.id;`,
    `function f(o) { for (const k in o) if (typeof o[k] === 'object' && «o[k].ref) count++; }`,
    `function f(v) { switch (typeof v) { case 'object': return «v.constructor.name; } }`,
  ]);

  weak('to tell two ways of calling apart', [
    `function add(hook) { if (typeof hook === 'object') return «hook.run; }`,
    `function open(options) { if (typeof options === 'object') return «options.path; }`,
    `function f(node) { return typeof node.name === 'object' ? «node.name.text : node.name; }`,
  ]);

  silent('where the type has no null', [`const f = (at: number | { x: 1 }) => (typeof at === 'object' ? at.x : at);`], {
    language: 'untyped',
  });

  weak('an element of a list, and a function that calls itself for each', [
    `function f(fields) { for (let i = 0; i < fields.length; i++) { const field = fields[i]; if (typeof field === 'object') log(«field.name); } }`,
    `function set(name, to) { if (typeof name === 'object') Object.keys(«name).forEach((k) => set(k, name[k])); }`,
    `function add(name) { if (Array.isArray(name)) name.forEach((one) => add(one)); else if (typeof name === 'object') log(«name.id); }`,
  ]);

  weak('where no data arrives', [
    `new GraphQLScalarType({ serialize(value) { return typeof value === 'object' ? «value.iso : value; } });`,
    `function f(options, key) { const rule = options.fields[key]; if (typeof rule === 'object') return «rule.type; }`,
  ]);
});
