import { silent, strong } from '../marked.js';

describe('the results of Promise.all', () => {
  strong('that may be nil', [
    `async function f(id) { const [lines, invoice] = await Promise.all([load(id), Invoice.findById(id)]); return lines.length + «invoice.total; }`,
    `async function f() { const [page] = await Promise.all([load().catch(() => null)]); return «page.title; }`,
  ]);

  silent('that are tested, or whose place is not known', [
    `async function f(id) { const [invoice] = await Promise.all([Invoice.findById(id)]); return invoice && invoice.total; }`,
    `async function f(id) { const [, invoice] = await Promise.all([...loads, Invoice.findById(id)]); return invoice.total; }`,
    `async function f(id) { const [invoice] = await Promise.allSettled([Invoice.findById(id)]); return invoice.status; }`,
  ]);
});
