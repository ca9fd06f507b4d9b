import { compile, execute } from './compile.mjs';

const [path] = process.argv.slice(2);
if (!path) {
  console.error('Name a program to compile and run: node examples/run.mjs examples/forms/contacts.js');
  process.exit(2);
}
await execute(compile(path));
