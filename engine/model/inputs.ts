import { z } from 'zod';
import { InputError } from '../errors.ts';
import { listNames, plural } from '../words.ts';
import type { Inputs, InputSchedule } from './course.ts';
import { buildTimeline, type Sampling } from './timeline.ts';

const change = z.strictObject({
  /** A series, or a condition and so all of its series. Without it, every series. */
  series: z.string().optional(),
  /** In the data's unit. Without it, from the start. */
  time: z.number().optional(),
  /** One for each name. They hold until the next change. */
  levels: z.array(z.number()),
});

export const inputsSchema = z.strictObject({
  /** A constant input for each condition but the first, which gives it a resting level of its own. */
  fromCondition: z.boolean().optional(),
  names: z.array(z.string()).optional(),
  changes: z.array(change).optional(),
});

export type InputsSpec = z.infer<typeof inputsSchema>;
export type InputChange = z.infer<typeof change>;

/** Earlier than any sample, and unlike −∞ it can be written down. */
const ALWAYS = -Number.MAX_VALUE;

/** The schedule of each series, given each one's condition. Undefined when the model has no inputs. */
export function resolveInputs(
  { fromCondition, names = [], changes = [] }: InputsSpec,
  sampling: Sampling,
  conditions: readonly (string | null)[],
): Inputs | undefined {
  const { seriesNames } = sampling;
  checkTable(names, changes, [...seriesNames, ...conditions.filter((name) => name !== null)]);
  const treated = fromCondition ? [...new Set(conditions)].slice(1) : [];
  if (fromCondition && treated.length === 0) {
    throw new InputError(
      'An input from the condition needs two conditions, and the data have one.',
    );
  }
  if (names.length + treated.length === 0) return undefined;

  const schedules = seriesNames.map((name, series): InputSchedule => {
    const own = changes
      .filter((row) => [undefined, name, conditions[series]].includes(row.series))
      .map(({ time = ALWAYS, levels }) => ({ time, levels }))
      .sort((a, b) => a.time - b.time);
    const clash = own.find(({ time }, at) => time === own[at - 1]?.time);
    if (clash) {
      const when = clash.time === ALWAYS ? 'the start' : `time ${clash.time}`;
      throw new InputError(`The inputs have two rows for series "${name}" at ${when}.`);
    }
    if (own[0]?.time !== ALWAYS) own.unshift({ time: ALWAYS, levels: names.map(() => 0) });
    const indicators = treated.map((condition) => Number(condition === conditions[series]));
    return {
      times: own.map(({ time }) => time),
      levels: own.map(({ levels }) => [...levels, ...indicators]),
    };
  });
  const inputs = { names: [...names, ...treated.map((name) => name ?? 'no condition')], schedules };
  checkApplied(names, { ...sampling, inputs });
  return inputs;
}

function checkTable(names: string[], changes: InputChange[], known: string[]): void {
  if (names.some((name, at) => name.trim() === '' || names.indexOf(name) !== at)) {
    throw new InputError('Each input needs a name of its own.');
  }
  changes.forEach(({ series, levels }, row) => {
    if (levels.length !== names.length) {
      throw new InputError(
        `Row ${row + 1} of the inputs has ${plural(levels.length, 'level')} for ${plural(names.length, 'named input')}.`,
      );
    }
    if (series !== undefined && !known.includes(series)) {
      throw new InputError(
        `Row ${row + 1} of the inputs is for "${series}", which is no series or condition of the ` +
          `data (${listNames([...new Set(known)])}).`,
      );
    }
  });
}

function checkApplied(names: string[], sampling: Sampling): void {
  const { inputs, inputCount, gapOf } = buildTimeline(sampling);
  const idle = names.find((_, input) =>
    gapOf.every((gap, point) => gap < 0 || inputs[point * inputCount + input] === 0),
  );
  if (idle === undefined) return;
  throw new InputError(
    `The input ${idle} is zero from the first sample to the last, so its effect cannot be learned. ` +
      'Check its levels, and that its times are in the unit of the data.',
  );
}
