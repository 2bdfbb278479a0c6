import type {
  DatasetSettings,
  DatasetView,
  ImportOptions,
  Sample,
} from '../../../src-main/api/index.ts';

const FIELD_OF: Partial<Record<keyof ImportOptions, keyof Sample>> = {
  timeColumn: 'time',
  conditionColumn: 'condition',
  replicateColumn: 'replicate',
};

/** The fields in which `edited` departs from `read`. */
function changes<Value extends object>(read: Value, edited: Value): Partial<Value> {
  return Object.fromEntries(
    Object.entries(edited).filter(([key, value]) => value !== read[key as keyof Value]),
  ) as Partial<Value>;
}

/**
 * Lays what the user changed in an earlier reading over a new one. Choosing another column for a
 * field replaces what was typed in that field.
 */
export function carryOver(
  before: DatasetView,
  edited: DatasetSettings,
  after: DatasetView,
  changed?: keyof ImportOptions,
): DatasetSettings {
  const replaced = changed && FIELD_OF[changed];
  const typed = new Map<string, Partial<Sample>[]>();
  before.design.samples.forEach((sample, at) => {
    const own = changes(sample, edited.design.samples[at]);
    if (replaced) delete own[replaced];
    typed.set(sample.name, [...(typed.get(sample.name) ?? []), own]);
  });
  const samples = after.design.samples.map((sample) => ({
    ...sample,
    ...typed.get(sample.name)?.shift(),
  }));
  const { selection, markers } = edited.preparation;
  return {
    name: edited.name === before.name ? after.name : edited.name,
    design: { ...after.design, ...changes(before.design, edited.design), samples },
    preparation:
      before.guessedKind === after.guessedKind
        ? { ...after.preparation, ...changes(before.preparation, edited.preparation) }
        : { ...after.preparation, selection, markers },
  };
}
