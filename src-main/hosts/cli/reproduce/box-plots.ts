import type { Contender, Design } from '../../../../engine/experiments/designs.ts';
import type { Box } from '../../../../engine/experiments/summary.ts';
import { type Measure, MEASURES } from '../../../../engine/experiments/trial.ts';
import { type Attributes, svgText, tag } from '../../../../engine/markup.ts';
import { plural } from '../../../../engine/words.ts';
import { CONTENDER_LABELS, describeStart, formatFigure } from './tables.ts';

/** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
const COLOURS: Record<Contender, string> = {
  discrete: '#d55e00',
  paper: '#009e73',
  exact: '#0072b2',
  likelihood: '#cc79a7',
};

const EXPERIMENTS: Record<Design['experiment'], { title: string; axis: string }> = {
  uniform: { title: 'Uniformly random times', axis: 'ω, the factor on A (faster →)' },
  beta: { title: 'Beta-distributed gaps', axis: 'γ (more regular →)' },
};
const MEASURE_TITLES: Record<Measure, string> = {
  A: 'squared error in exp(Aτ)',
  Qc: 'squared error in Q(τ), A known',
};

const PANEL = { width: 410, height: 230 };
const MARGIN = { left: 70, right: 20, top: 34, bottom: 52 };
const CELL = {
  width: MARGIN.left + PANEL.width + MARGIN.right,
  height: MARGIN.top + PANEL.height + MARGIN.bottom,
};
const HEADER = 62;
const BOX_WIDTH = 9;

const paint = (method: Contender): Attributes => ({
  stroke: COLOURS[method],
  fill: COLOURS[method],
  'fill-opacity': '0.25',
});

function drawBox(box: Box, x: number, y: (error: number) => number): string {
  const left = x - BOX_WIDTH / 2;
  const [top, bottom, middle] = [box.upperQuartile, box.lowerQuartile, box.median].map(y);
  const parts = [
    tag('line', { x1: x, x2: x, y1: y(box.upperWhisker), y2: top }),
    tag('line', { x1: x, x2: x, y1: bottom, y2: y(box.lowerWhisker) }),
    tag('rect', { x: left, y: top, width: BOX_WIDTH, height: bottom - top }),
    tag('line', { x1: left, x2: left + BOX_WIDTH, y1: middle, y2: middle, 'stroke-width': 2.5 }),
    ...box.outliers.map((error) =>
      tag('circle', { cx: x, cy: y(error), r: 1.4, 'stroke-width': 0.5 }),
    ),
  ];
  return tag('g', paint(box.method), parts.join(''));
}

/** One experiment and one measure, on a logarithmic axis. */
function drawPanel(boxes: Box[]): string {
  const { title, axis } = EXPERIMENTS[boxes[0].experiment];
  const powers = boxes
    .flatMap((box) => [box.lowerWhisker, box.upperWhisker, ...box.outliers].map(Math.log10))
    .filter(Number.isFinite);
  const low = Math.floor(powers.reduce((a, b) => Math.min(a, b)));
  const high = Math.floor(powers.reduce((a, b) => Math.max(a, b))) + 1;
  const y = (error: number): number =>
    PANEL.height * Math.min(Math.max((high - Math.log10(error)) / (high - low), 0), 1);

  const parts = [
    svgText(0, -12, `${title}: ${MEASURE_TITLES[boxes[0].measure]}`, { 'font-weight': 600 }),
    svgText(PANEL.width / 2, PANEL.height + 38, axis, { 'text-anchor': 'middle' }),
  ];
  for (let power = low; power <= high; power += Math.ceil((high - low) / 10)) {
    const at = y(10 ** power);
    const exponent = tag('tspan', { dy: -5, 'font-size': 9 }, String(power).replace('-', '−'));
    parts.push(
      tag('line', { x1: 0, x2: PANEL.width, y1: at, y2: at, stroke: '#e3e5e8' }),
      tag('text', { x: -8, y: at + 4, 'text-anchor': 'end' }, `10${exponent}`),
    );
  }
  const columns = [...Map.groupBy(boxes, ({ setting }) => setting)];
  columns.forEach(([setting, group], column) => {
    const centre = ((column + 0.5) * PANEL.width) / columns.length;
    parts.push(
      svgText(centre, PANEL.height + 18, formatFigure(setting, 5), { 'text-anchor': 'middle' }),
      ...group.map((box, i) =>
        drawBox(box, centre + (i - (group.length - 1) / 2) * (BOX_WIDTH + 3), y),
      ),
    );
  });
  return parts.join('\n');
}

/** One starting state's boxes as an SVG figure: a row for each experiment, a column for each measure. */
export function drawBoxPlots(boxes: Box[]): string {
  const [width, height] = [2 * CELL.width, HEADER + 2 * CELL.height];
  const title = `Errors over ${plural(boxes[0].simulations, 'simulation')} of the toggle switch, from ${describeStart(boxes[0].start)}`;
  const legend = [...new Set(boxes.map(({ method }) => method))].flatMap((method, i) => [
    tag('rect', {
      x: MARGIN.left + 120 * i,
      y: 42,
      width: BOX_WIDTH,
      height: BOX_WIDTH,
      ...paint(method),
    }),
    svgText(MARGIN.left + 120 * i + 17, 51, CONTENDER_LABELS[method]),
  ]);
  const panels = Object.keys(EXPERIMENTS).flatMap((experiment, row) =>
    MEASURES.map((measure, column) => {
      const [x, y] = [MARGIN.left + column * CELL.width, HEADER + MARGIN.top + row * CELL.height];
      const own = boxes.filter((box) => box.experiment === experiment && box.measure === measure);
      return tag('g', { transform: `translate(${x} ${y})` }, drawPanel(own));
    }),
  );
  const content = [
    tag('title', {}, title),
    tag('rect', { width, height, fill: '#fff' }),
    svgText(MARGIN.left, 27, title, { 'font-size': 15, 'font-weight': 600 }),
    ...legend,
    ...panels,
  ];
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  const font = { 'font-family': 'Helvetica, Arial, sans-serif', 'font-size': 12, fill: '#1f2328' };
  return `${tag('svg', { ...frame, ...font }, content.join('\n'))}\n`;
}
