import { strong } from '../marked.js';

describe('a key that the client chooses', () => {
  strong('looked up by what the client sends', [
    `app.get('/', async (req) => { const pet = await Pet.findById(req.params.id); return «pet.name; });`,
    `app.get('/', async (req) => { const { id } = req.body; const pet = await db.pet.findUnique({ where: { id } }); return «pet.name; });`,
    `const rooms = new Map(); app.get('/', (req) => «rooms.get(req.query.room).size);`,
    `const SORTS = { name() {} }; app.get('/', (req) => «SORTS[req.query.by]());`,
  ]);
});
