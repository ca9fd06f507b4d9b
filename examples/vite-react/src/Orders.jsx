import nil from 'nil.macro';

const pounds = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' });

export function Orders({ orders }) {
  return (
    <table>
      <caption>Orders</caption>
      <thead>
        <tr>
          <th>Order</th>
          <th>Customer</th>
          <th>Total</th>
          <th>Ships to</th>
        </tr>
      </thead>
      <tbody>
        {orders.map((order) => (
          <Order key={order.id} order={order} />
        ))}
      </tbody>
    </table>
  );
}

function Order({ order }) {
  // With `?.`, half a name would read "Grace undefined", and a null price would cost £0.00.
  const name = nil(`${order.customer.first} ${order.customer.last}`, 'Guest');
  const total = nil.let(order.item.price * order.item.quantity, pounds.format);
  const city = nil.probe(order.customer.address.city);

  return (
    <tr>
      <td>{order.id}</td>
      <td>{name}</td>
      <td>{total ?? 'Not priced'}</td>
      <td>{city.found ? city.value : <code>{`${city.at} is ${city.value}`}</code>}</td>
    </tr>
  );
}
