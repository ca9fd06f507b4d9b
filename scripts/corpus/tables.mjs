/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

export const share = (part, whole) => (whole > 0 ? `${part} (${Math.round((100 * part) / whole)}%)` : '-');

export const perThousand = (count, lines) => (lines > 0 ? `${((1000 * count) / lines).toFixed(2)} (${count})` : '-');
