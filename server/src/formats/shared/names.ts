/** x1, x2, …, for the formats whose columns have no names. */
export function numberedVariables(count: number): string[] {
  return Array.from({ length: count }, (_, column) => `x${column + 1}`);
}

/** The wanted names, with `_2`, `_3`, … after those that are taken. Those with priority choose first. */
export function uniqueNames(wanted: readonly string[], hasPriority: (index: number) => boolean): string[] {
  const taken = new Set(wanted);
  const names = wanted.slice();
  if (taken.size === wanted.length) return names;
  const lastSuffixes = new Map<string, number>();
  for (const priority of [true, false]) {
    wanted.forEach((name, index) => {
      if (hasPriority(index) !== priority) return;
      let suffix = (lastSuffixes.get(name) ?? 0) + 1;
      if (suffix > 1) {
        while (taken.has(`${name}_${suffix}`)) suffix++;
        names[index] = `${name}_${suffix}`;
        taken.add(names[index]);
      }
      lastSuffixes.set(name, suffix);
    });
  }
  return names;
}
