import { escapeMarkup } from '../../../../engine/markup.ts';
import { formatDuration } from '../../../../engine/analysis/time-scales.ts';
import type { Circuit } from '../../../../src-main/api/index.ts';
import { CHART_FONT, type ChartTheme, colorOf } from '../../../charts/palette.ts';
import { estimateText, intervalText, shownEffects } from '../interval-text.ts';

export const DIAGRAM_SIZE = { width: 420, height: 270 };
const MIDDLE = { x: 210, y: 135 };
/** A node's centre is `offset` from the middle. */
const NODE = { offset: 135, width: 128, height: 64 };
const LONGEST_NAME = 17;

type Arm = Circuit['a12'];

const label = (
  text: string,
  x: number,
  y: number,
  size: number,
  fill: string,
  weight = 400,
): string =>
  `<text x="${x}" y="${y}" font-size="${size}" font-weight="${weight}" fill="${fill}">${escapeMarkup(text)}</text>`;

function node(circuit: Circuit, side: number, theme: ChartTheme, unit: string | null): string {
  const { name, rate, halfLife } = circuit.sides[side];
  const { offset, width, height } = NODE;
  const x = MIDDLE.x + (side === 0 ? -offset : offset);
  const color = colorOf(theme, side);
  const shown = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
  const known = rate.status === 'fixed' || (halfLife.lower !== null && halfLife.upper !== null);
  const life =
    known && halfLife.estimate !== null
      ? `${rate.estimate > 0 ? 'doubling' : 'half-life'} ${formatDuration(halfLife.estimate, unit ?? '')}`
      : 'half-life unresolved';
  return (
    `<rect x="${x - width / 2}" y="${MIDDLE.y - height / 2}" width="${width}" height="${height}" rx="18" fill="${color}" fill-opacity="0.1" stroke="${color}" stroke-width="2"/>` +
    label(shown, x, MIDDLE.y - 1, shown.length > 11 ? 11 : 17, theme.text, 600) +
    label(life, x, MIDDLE.y + 17, 11, theme.muted)
  );
}

/** The arm from side `from`: over the top from the left, and the same turned half round from the right. */
function arm(strength: Arm, from: number, theme: ChartTheme, per: string): string {
  const { effect } = strength;
  const color = effect === 'unknown' ? theme.axis : colorOf(theme, from);
  const [x, y] = [NODE.offset, NODE.height / 2];
  const end = y + (effect === 'represses' ? 9 : 17);
  const head = {
    represses: `<path d="M${x - 14} ${-end}h28"/>`,
    activates: `<path d="M${x - 7} ${-end}h14l-7 11z" fill="${color}"/>`,
    unknown: `<circle cx="${x}" cy="${6 - end}" r="5"/>`,
  }[effect];
  const dashes = effect === 'unknown' ? ' stroke-dasharray="1 7"' : '';
  const top = from === 0 ? 22 : 244;
  const verb = effect === 'unknown' ? 'effect unclear' : effect;
  return (
    `<g transform="translate(${MIDDLE.x} ${MIDDLE.y}) rotate(${180 * from})" fill="none" stroke="${color}" stroke-width="3" stroke-linecap="round" stroke-linejoin="round">` +
    `<path d="M${-x} ${-y - 2}V-56q0 -30 30 -30H${x - 30}q30 0 30 30V${-end}"${dashes}/>${head}</g>` +
    label(verb, MIDDLE.x, top, 13, theme.text, 600) +
    label(
      strength.status === 'estimated'
        ? `${estimateText(strength)} ${per} (${intervalText(strength)})`
        : intervalText(strength),
      MIDDLE.x,
      top + 16,
      11,
      theme.muted,
    )
  );
}

/** The two-node circuit as a whole SVG document. A bar represses, an arrow activates, and dots are unsure. */
export function circuitDiagram(circuit: Circuit, theme: ChartTheme, unit: string | null): string {
  const { width, height } = DIAGRAM_SIZE;
  const { loopGain, sentence } = circuit;
  const { a12, a21, per } = shownEffects(circuit, unit);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" aria-label="Circuit diagram: ${escapeMarkup(sentence)}" font-family="${CHART_FONT}" text-anchor="middle">`,
    arm(a21, 0, theme, per),
    arm(a12, 1, theme, per),
    node(circuit, 0, theme, unit),
    node(circuit, 1, theme, unit),
    ...(loopGain.status === 'estimated'
      ? [
          label(estimateText(loopGain), MIDDLE.x, MIDDLE.y - 1, 17, theme.text, 600),
          label('loop gain', MIDDLE.x, MIDDLE.y + 17, 11, theme.muted),
        ]
      : []),
    '</svg>',
  ].join('');
}
