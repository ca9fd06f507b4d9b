/** Names for what the macro adds to a file. None occurs in the file, so none can collide with the user's. */
export class Names {
  private readonly counts = new Map<string, number>();
  private readonly ours = new Set<string>();
  private readonly temporaries: string[] = [];

  constructor(private readonly isTaken: (name: string) => boolean) {}

  /** `_base`, then `_base2`, and so on. */
  fresh(base: string): string {
    let count = this.counts.get(base) ?? 0;
    let name: string;
    do {
      count += 1;
      name = count === 1 ? `_${base}` : `_${base}${count}`;
    } while (this.isTaken(name));
    this.counts.set(base, count);
    this.ours.add(name);
    return name;
  }

  /** Every function calls its nth temporary by the same name, which compresses well. */
  temporary(index: number): string {
    return (this.temporaries[index] ??= this.fresh('nil'));
  }

  isOurs(name: string): boolean {
    return this.ours.has(name);
  }
}
