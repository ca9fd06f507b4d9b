import { silent, strong, weak } from '../marked.js';

describe('a test for the nil that a search does not give', () => {
  strong('makes the miss an error', [
    `function f(pets) { const pet = pets.find((one) => one.isStray); if (pet !== null) return «pet.name; }`,
    `function f(pets) { const pet = pets.findLast((one) => one.isStray); if (null === pet) return; return «pet.name; }`,
    `function f() { const box = document.getElementById('box'); if (box !== undefined) «box.focus(); }`,
    `function f() { var box = document.querySelector('#box'); if (typeof box != 'undefined') «box.focus(); }`,
  ]);

  weak('has another purpose', [
    `function f(pets, all) { let pet = pets.find((one) => one.isStray); if (all) pet = pick(); if (pet !== null) return «pet.name; }`,
    `function f(id) { const seen = new Map(); const pet = seen.get(id); if (pet !== null) return «pet.name; }`,
  ]);

  silent('stands beside a test for the right one', [
    `function f(pets) { const pet = pets.find((one) => one.isStray); if (pet != null) return pet.name; }`,
    `function f(pets) { const pet = pets.find((one) => one.isStray); if (pet !== null && pet !== undefined) return pet.name; }`,
    `function f(node) { const link = node.find('a'); if (link !== null) return link.href; }`,
  ]);
});
