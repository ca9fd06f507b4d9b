import { silent, weak } from '../marked.js';

describe('records', () => {
  weak('looked up by a stored key', [
    `async function f(order) { const pet = await Pet.findByPk(order.petId); return «pet.name; }`,
  ]);

  silent('made if it is missing', [
    `async function f(id) { const pet = await Pet.findOneAndUpdate({ id }, {}, { upsert: true }); return pet.name; }`,
  ]);
});
