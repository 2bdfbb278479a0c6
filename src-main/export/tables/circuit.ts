import type { FitResult } from '../../../engine/fit/result.ts';
import type { Table } from '../../../engine/table.ts';
import type { Circuit, NamedTarget, RunIntervals } from '../../api/index.ts';

interface Assessment {
  intervals?: RunIntervals;
  inputs?: readonly string[];
  toggle?: Circuit;
}

export function circuitTables(
  { intervals, inputs, toggle }: Assessment,
  { parameters: { B, mu0 } }: FitResult,
  targets: NamedTarget[] = [],
): Record<string, Table> {
  const row = (
    name: string,
    place: (number | null)[],
    { estimate, lower, upper }: Record<'estimate' | 'lower' | 'upper', number | null>,
    note: string,
  ): Table[number] => [
    name,
    ...[...place.map((at) => (at === null ? at : at + 1)), estimate, lower, upper].map(
      (cell) => cell ?? NaN,
    ),
    note,
  ];
  const tables: Record<string, Table> = {
    intervals: [
      ['quantity', 'row', 'column', 'estimate', 'lower', 'upper', 'note'],
      ...(intervals?.timeScales ?? []).flatMap(({ rate, halfLife, period }, at) => [
        row('rate', [at, null], rate, rate.status),
        row(rate.estimate > 0 ? 'doublingTime' : 'halfLife', [at, null], halfLife, halfLife.text),
        ...(period ? [row('period', [at, null], period, period.text)] : []),
      ]),
      ...(intervals?.parameters ?? []).map((entry) =>
        row(entry.name, [entry.row, entry.column], entry, entry.status),
      ),
      ...(toggle ? [row('loopGain', [null, null], toggle.loopGain, toggle.loopGain.status)] : []),
    ],
  };
  if (B && inputs) {
    tables.B = [
      ['state', ...inputs],
      ...Array.from(mu0, (_, i) => [
        `state${i + 1}`,
        ...B.subarray(i * inputs.length, (i + 1) * inputs.length),
      ]),
    ];
  }
  if (toggle) {
    tables.targets = [
      ['gene', 'name', 'side', 'loading', 'score', 'explained'],
      ...targets.map(({ gene, label, side, loading, score, explained }) => [
        gene,
        label ?? '',
        toggle.sides[side].name,
        loading,
        score,
        explained,
      ]),
    ];
  }
  return tables;
}
