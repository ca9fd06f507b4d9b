// One template for every visitor. For a signed-out user, missing parts give nothing and missing lists are empty.
import nil from 'nil.macro';

const page = nil.scope(({ user, user: { cart } }) => {
  const greeting = `Hello, ${user.name.first}!`;
  const lines = [greeting ?? 'Hello! Please sign in.'];
  for (const { title } of cart.items) lines.push(`In your cart: ${title}`);
  const badges = [...user.badges, ...user.team.badges];
  lines.push(`Badges: ${badges.length}`);
  return lines.join('\n');
});

console.log(page({ user: { name: { first: 'Ada' }, cart: { items: [{ title: 'Tea' }] }, badges: ['early'] } }));
console.log(page({ user: null }));
