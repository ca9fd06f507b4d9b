import nil from 'nil.macro';

const orders = [
  { id: 1, customer: { name: 'Ada', address: { city: 'Oslo' } }, line: { price: 4, quantity: 3 } },
  { id: 2, customer: { name: 'Lin', address: null }, line: { price: 5, quantity: 0 } },
  { id: 3, customer: null, line: { price: 9 } },
];

for (const order of orders) {
  const name = nil(order.customer.name, 'a guest');
  const total = nil(order.line.price * order.line.quantity, 'unknown');
  const city = nil.probe(order.customer.address.city);
  console.log(`#${order.id} for ${name}: total ${total}, ${city.found ? city.value : `${city.at} is missing`}`);
}
