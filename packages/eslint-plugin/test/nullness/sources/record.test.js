import { silent, strong, weak } from '../marked.js';

describe('records', () => {
  weak('looked up by a stored key', [
    `async function f(order) { const pet = await Pet.findByPk(order.petId); return «pet.name; }`,
  ]);

  silent('made if it is missing', [
    `async function f(id) { const pet = await Pet.findOneAndUpdate({ id }, {}, { upsert: true }); return pet.name; }`,
    `function f(id) { Pet.findOneAndUpdate({ id }, {}, { upsert: true }).then((pet) => pet.name); }`,
  ]);

  weak('in a store', [
    `async function f() { const config = await db.getObject('config'); return «config.title; }`,
    `async function f(id) { const session = await redis.get(id); return «session.user; }`,
    `function f(code) { db.getObject(code, (error, entry) => { if (error) return; log(«entry.uid); }); }`,
  ]);

  silent('from a client of the web, or from a method of the class itself', [
    `function f(id) { this.findById(id, (error, pet) => { if (error) return; pet.feed(); }); }`,
    `async function f(key) { const entry = await cacache.get(folder, key); return entry.data; }`,
    `function f(url) { request.get(url, (error, reply) => { if (error) return; log(reply.body); }); }`,
  ]);

  strong('looked up by what a caller or a client passes', [
    `async function f(id) { const pet = await Pet.findById(id); return «pet.name; }`,
    `async function f(req) { const id = req.params.id; if (!id) return; const pet = await Pet.findById(id); return «pet.name; }`,
    `async function f(req) { const pet = await db.findOne('pet', 'id = ?', [req.params.id]); return «pet.name; }`,
    `async function f(tag) { const id = tag.slice(2); const pet = await Pet.findOne({ where: { id } }); return «pet.name; }`,
    `function f(id) { return Pet.findById(id).then((pet) => «pet.name); }`,
    `socket.on('feed', async (order) => { const pet = await Pet.findById(order.id); «pet.feed(); });`,
  ]);

  weak('looked up by a key of the program', [
    `async function f(transaction) { const pet = await Pet.findByPk(1, { transaction }); return «pet.name; }`,
    `ids.forEach(async (id) => { const pet = await Pet.findById(id); «pet.feed(); });`,
    `io.on('connection', async (socket) => { const user = await User.findById(socket.userId); «user.greet(); });`,
  ]);

  strong('at the end of a longer query', [
    `async function f(id) { const pet = await Pet.findById(id).populate('owner').lean(); return «pet.name; }`,
    `function f(id) { Pet.findById(id).select('name').exec((error, pet) => { if (error) return; log(«pet.name); }); }`,
    `async function f(id) { const pet = await knex('pets').where({ id }).first(); return «pet.name; }`,
  ]);

  silent('that throw for a miss, or give a list', [
    `async function f(id) { const pet = await Pet.findById(id).orFail().lean(); return pet.name; }`,
    `async function f(id) { const pets = await Pet.find({ id }).lean(); return pets.length; }`,
    `async function f(id) { const row = await knex('pets').where({ id }).count().first(); return row.count; }`,
  ]);

  silent('that are known to exist', [
    `async function f(id) { if (!(await Pet.exists({ id }))) return; const pet = await Pet.findById(id); return pet.name; }`,
    `async function f(id) { const n = await Pet.count({ id }); if (n === 0) return; const pet = await Pet.findById(id); return pet.name; }`,
  ]);
});
