export interface Settings {
  readonly analyseOn: 'type' | 'save';
  readonly method: 'auto' | 'search';
  /** In seconds; 0 for no limit. */
  readonly timeBudget: number;
  readonly roundingTolerance: number;
  readonly keepBounds: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  analyseOn: 'type',
  method: 'auto',
  timeBudget: 60,
  roundingTolerance: 1e-9,
  keepBounds: true,
};

/** Reads the `polymin` section. Editors do not enforce the schema, so a value that breaks it is the default. */
export function settingsFrom(section: unknown): Settings {
  const { analyseOn, method, timeBudget, roundingTolerance, keepBounds } = (section ?? {}) as Record<
    string,
    unknown
  >;
  return {
    analyseOn: analyseOn === 'save' ? analyseOn : DEFAULT_SETTINGS.analyseOn,
    method: method === 'search' ? method : DEFAULT_SETTINGS.method,
    timeBudget: isBelow(timeBudget, Infinity) ? timeBudget : DEFAULT_SETTINGS.timeBudget,
    roundingTolerance: isBelow(roundingTolerance, 1) ? roundingTolerance : DEFAULT_SETTINGS.roundingTolerance,
    keepBounds: typeof keepBounds === 'boolean' ? keepBounds : DEFAULT_SETTINGS.keepBounds,
  };
}

/** When work that starts now must stop. */
export function deadlineOf({ timeBudget }: Settings): number {
  return timeBudget === 0 ? Infinity : Date.now() + timeBudget * 1000;
}

function isBelow(value: unknown, limit: number): value is number {
  return typeof value === 'number' && value >= 0 && value < limit;
}
