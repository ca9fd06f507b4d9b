// An index of words. Words are data, so "constructor" and "__proto__" are entries like any other.
import nil from 'nil.macro';

const pages = ['the constructor runs', 'the __proto__ link', 'the constructor returns'];

const index = {};
pages.forEach((text, page) => {
  for (const word of text.split(' ')) nil.make(index[word].pages, []).push(page + 1);
});

for (const [word, entry] of Object.entries(index)) console.log(`${word}: ${entry.pages.join(', ')}`);
