import { tag } from '../../../../engine/markup.ts';
import type { Circuit } from '../../../../src-main/api/index.ts';
import type { Exportable } from '../../../charts/export/exportable.ts';
import { CHART_THEMES } from '../../../charts/palette.ts';
import { POINTS_PER_MM, svgDocument, type Page } from '../../../charts/svg/page.ts';
import { LINE_HEIGHT, textBlock, wrap } from '../../../charts/svg/text.ts';
import { circuitDiagram, DIAGRAM_SIZE } from './diagram.ts';

const EDGE = 3;

/** The circuit diagram for print, as large as fits under its title. */
export function circuitToSvg(
  circuit: Circuit,
  unit: string | null,
  page: Page,
  title: string,
): string {
  const [width, height] = [page.width * POINTS_PER_MM, page.height * POINTS_PER_MM];
  const size = page.textSize + 1;
  const lines = wrap(title, 1.1 * size, width - 2 * EDGE);
  const top = EDGE + lines.length * LINE_HEIGHT * size;
  const scale = Math.min(width / DIAGRAM_SIZE.width, (height - top) / DIAGRAM_SIZE.height);
  const left = (width - scale * DIAGRAM_SIZE.width) / 2;
  const drawing = circuitDiagram(circuit, CHART_THEMES.light, unit).replace(
    /^<svg[^>]*>|<\/svg>$/g,
    '',
  );
  const transform = `translate(${left.toFixed(2)} ${top.toFixed(2)}) scale(${scale.toFixed(4)})`;
  const content =
    textBlock(lines, { x: width / 2, top: EDGE, size }, { 'font-weight': 'bold' }) +
    tag('g', { transform }, drawing.replaceAll('font-weight="600"', 'font-weight="bold"'));
  return svgDocument(page, circuit.sentence, tag('g', { 'text-anchor': 'middle' }, content));
}

export function exportableCircuit(circuit: Circuit, unit: string | null): Exportable {
  const [one, other] = circuit.sides;
  const per = `per ${unit ?? 'time unit'}`;
  const rows = [
    [`Effect of ${one.name} on ${other.name} (${per})`, circuit.a21],
    [`Effect of ${other.name} on ${one.name} (${per})`, circuit.a12],
    ...circuit.sides.map(
      ({ name, halfLife, rate }) =>
        [
          `${rate.estimate > 0 ? 'Doubling time' : 'Half-life'} of ${name} (${unit ?? 'time units'})`,
          { ...halfLife, status: halfLife.text },
        ] as const,
    ),
    ['Loop gain', circuit.loopGain],
  ] as const;
  return {
    words: { title: 'Circuit' },
    draw: (page, { title }) => circuitToSvg(circuit, unit, page, title),
    numbers: () => [
      ['quantity', 'estimate', 'lower', 'upper', 'note'],
      ...rows.map(([name, { estimate, lower, upper, status }]) => [
        name,
        estimate ?? NaN,
        lower ?? NaN,
        upper ?? NaN,
        status,
      ]),
    ],
  };
}
