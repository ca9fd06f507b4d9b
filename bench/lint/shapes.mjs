const repeat = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

/** The `n`th variable, with a branch and a loop of its own. It depends on the variable before it. */
const unit = (n) => `
  let v${n} = input.find((row) => row.id === ${n});
  if (input.flags[${n}]) v${n} = v${Math.max(n - 1, 0)}; else if (!v${n}) log(${n});
  for (let i = 0; i < input.length; i++) { if (v${n}?.next) v${n} = v${n}.next; }
  total += v${n}.size;`;

/** Functions with `count` variables, branches and loops, or with `count` cases. */
export const SHAPES = {
  'in a row': (count) => `export function f(input) { let total = 0; ${repeat(count, unit)} return total; }`,

  'inside one loop and try': (count) => `export function f(input) {
    let total = 0;
    while (more()) { try { ${repeat(count, unit)} } catch { total = 0; } }
    return total;
  }`,

  'with early returns': (count) => `export function f(input) {
    ${repeat(count, (n) => `let v${n} = null;`)}
    ${repeat(count, (n) => `if (input.stop${n}) return ${n}; while (input.more(${n})) v${n} = input.next();`)}
    ${repeat(count, (n) => `log(v${n}.size);`)}
  }`,

  'falling through': (count) => `export function f(input) {
    let node = input.first();
    switch (input.kind) { ${repeat(count, (n) => `case ${n}: node = node?.next${n}; if (input.stop${n}) break;`)} }
    return node.size;
  }`,
};
