import { expect, test } from 'vitest';
import type { Sampling } from '../../../../src-main/api/index.ts';
import { CHART_THEMES } from '../../../../src-renderer/charts/palette.ts';
import { circuitDiagram } from '../../../../src-renderer/screens/results/circuit/diagram.ts';
import { portraitFigure } from '../../../../src-renderer/screens/results/circuit/portrait-figure.ts';
import { strengthRows } from '../../../../src-renderer/screens/results/circuit/strength-rows.ts';
import { circuitModel, drawCourse, fitCircuit, ONE_WAY } from '../../../bench/circuits.ts';

const course = { ...drawCourse(circuitModel(ONE_WAY), 1), genes: ['<a&b>', 'g2'] };
const { circuit } = fitCircuit(course, { toggle: { markers: ['<a&b>', 'g2'] } });

test('the diagram dots the arm in doubt, and escapes names', () => {
  const svg = circuitDiagram(circuit, CHART_THEMES.light, 'h');
  expect(svg.match(/stroke-dasharray/g)).toHaveLength(1);
  expect(svg).toMatch(/>represses<.*>effect unclear</);
  expect(svg).not.toContain('<a&b>');
});

test('under pure decay every arrow of the flow points towards rest', () => {
  const paths = [{ x: Float64Array.of(0, 10), y: Float64Array.of(100, 900) }];
  const portrait = { A: [-1, 0, 0, -1], rest: [3, 200] as [number, number], driven: false, paths };
  const sampling = { series: [{ name: 's', condition: null }] } as Sampling;
  const { series } = portraitFigure({ ...circuit, portrait }, sampling, 'value');
  const flow = series.find(({ unlisted }) => unlisted)!.line!;
  const arrows = Array.from({ length: flow.x.length / flow.stroke! }, (_, arrow) => ({
    x: Array.from(flow.x).slice(arrow * flow.stroke!),
    y: Array.from(flow.y).slice(arrow * flow.stroke!),
  }));
  expect(arrows.length).toBeGreaterThan(100);
  for (const { x, y } of arrows) {
    expect(Math.abs(x[1] - 3)).toBeLessThan(Math.abs(x[0] - 3));
    expect(Math.abs(y[1] - 200)).toBeLessThan(Math.abs(y[0] - 200));
  }
});

test('effects carry their unit, and slow ones measured in seconds are given per hour', () => {
  const a21 = { ...circuit.a21, estimate: -1e-4, lower: -2e-4, upper: -5e-5 };
  const slow = { ...circuit, a21, a12: a21 };
  const effect = (unit: string) => strengthRows(slow, unit)[0].slice(1);
  expect(effect('s')).toEqual(['A₂₁, per h', '−0.36', '−0.72 to −0.18']);
  expect(effect('min')).toEqual(['A₂₁, per min', '−0.0001', '−0.0002 to −5e−5']);
  expect(circuitDiagram(slow, CHART_THEMES.light, 's')).toContain('−0.36 per h (−0.72 to −0.18)');
});
