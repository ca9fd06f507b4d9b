// A client that has one method of its own, and sends any other dotted name to the server.
import nil from 'nil.macro';

const server = {
  'users.profile.get': (id) => ({ id, name: 'Ada' }),
  'math.add': (x, y) => x + y,
};

async function send([{ path, args }]) {
  const method = path.join('.');
  console.log(`-> ${JSON.stringify({ method, params: args })}`);
  return server[method](...args);
}

const client = { version: () => '1.0, known locally' };

console.log(await nil.forward(client.version(), send));
console.log((await nil.forward(client.users.profile.get(7), send)).name);
console.log(await nil.forward(client.math.add(2, 3), send));
