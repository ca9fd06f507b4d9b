import { silent, weak } from '../marked.js';

describe('records', () => {
  weak('looked up by a stored key', [
    `async function f(order) { const pet = await Pet.findByPk(order.petId); return «pet.name; }`,
  ]);

  silent('made if it is missing', [
    `async function f(id) { const pet = await Pet.findOneAndUpdate({ id }, {}, { upsert: true }); return pet.name; }`,
  ]);

  weak('in a store', [
    `async function f(id) { const session = await redis.get(id); return «session.user; }`,
    `function f(code) { db.getObject(code, (error, entry) => { if (error) return; log(«entry.uid); }); }`,
  ]);

  silent('under a fixed key, or from a client of the web', [
    `async function f() { const config = await db.getObject('config'); return config.title; }`,
    `function f(url) { request.get(url, (error, reply) => { if (error) return; log(reply.body); }); }`,
  ]);
});
