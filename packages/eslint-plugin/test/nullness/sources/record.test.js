import { silent, strong } from '../marked.js';

describe('records', () => {
  strong('looked up by what the client sends', [
    `app.get('/', async (req) => { const pet = await Pet.findById(req.params.id); return «pet.name; });`,
    `app.get('/', async (req) => { const { id } = req.body; const pet = await db.pet.findUnique({ where: { id } }); return «pet.name; });`,
  ]);

  silent('made if it is missing', [
    `async function f(id) { const pet = await Pet.findOneAndUpdate({ id }, {}, { upsert: true }); return pet.name; }`,
  ]);
});
