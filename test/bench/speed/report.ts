/** The rows of the benchmark's table, printed as they are measured. */
type Unit = 's' | 'ms' | 'MB' | '×';
type Target = { atMost: number } | { atLeast: number };

export const shown = (value: number, unit: Unit) =>
  `${Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 })}${unit === '×' ? '' : ' '}${unit}`;

export const line = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

export function figure(name: string, value: number, unit: Unit, target?: Target, detail?: string) {
  const measured = shown(value, unit) + (detail ? ` (${detail})` : '');
  if (!target) return line(name, '', measured, '');
  const [sign, limit, met] =
    'atMost' in target
      ? ['≤', target.atMost, value <= target.atMost]
      : ['≥', target.atLeast, value >= target.atLeast];
  line(name, `${sign} ${shown(limit, unit)}`, measured, met ? 'yes' : '**no**');
}

export const skipped = (name: string, reason: string) => line(name, '', `skipped: ${reason}`, '');
