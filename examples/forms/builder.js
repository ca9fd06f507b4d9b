// A fluent builder whose when(false) ends the chain. The calls after it, and their arguments, do not run.
import nil from 'nil.macro';

class Query {
  #clauses = [];

  when(condition) {
    return condition ? this : null;
  }

  where(clause) {
    this.#clauses.push(clause);
    return this;
  }

  toString() {
    return this.#clauses.join(' and ');
  }
}

function search(filter) {
  const query = new Query().where('in_stock');
  nil(query.when(filter.price).where(`price >= ${filter.price.from}`).where(`price <= ${filter.price.to}`));
  return String(query);
}

console.log(search({ price: { from: 5, to: 20 } }));
console.log(search({ price: false }));
