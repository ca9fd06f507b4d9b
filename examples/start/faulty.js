export function cityOf(order) {
  try {
    return order.customer.address.city;
  } catch {
    return 'unknown';
  }
}

export function orderNumber(subject) {
  const hit = subject.match(/#(\d+)/);
  return Number(hit[1]);
}
