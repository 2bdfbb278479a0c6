import type { Chart } from 'chart.js';
import { fromPosition } from './axis.ts';
import type { FigureDescription } from './figure.ts';
import { partOf, type Span, within, type Zoom } from './zoom.ts';

type Side = 'x' | 'y';
type Point = Record<Side, number>;
/** For each side, the shares of the present span to show next. */
type Move = Partial<Record<Side, Span>>;

const SIDES = ['x', 'y'] as const;
/** In pixels. A shorter drag leaves that axis alone. */
const LEAST_DRAG = 12;

const IN: Move = { x: [1 / 6, 5 / 6], y: [1 / 6, 5 / 6] };
const KEYS: Record<string, Move> = {
  '+': IN,
  '=': IN,
  '-': { x: [-0.25, 1.25], y: [-0.25, 1.25] },
  ArrowLeft: { x: [-0.2, 0.8] },
  ArrowRight: { x: [0.2, 1.2] },
  ArrowDown: { y: [-0.2, 0.8] },
  ArrowUp: { y: [0.2, 1.2] },
};

/** A plot's zoom, by dragging and by keys. */
export class Zooming {
  #drag = $state.raw<{ from: Point; to: Point } | null>(null);
  /** `of` says what the axis showed: stepping to another gene keeps the times, but not the values. */
  #held = $state.raw<Partial<Record<Side, { of: string; span: Span; whole: Span }>>>({});
  readonly #figure: () => FigureDescription;
  readonly #chart: () => Chart | undefined;

  constructor(figure: () => FigureDescription, chart: () => Chart | undefined) {
    this.#figure = figure;
    this.#chart = chart;
  }

  get zoom(): Zoom {
    return { x: this.#heldOn('x')?.span, y: this.#heldOn('y')?.span };
  }

  get active(): boolean {
    return SIDES.some((side) => this.#heldOn(side));
  }

  /** The rectangle being dragged, in pixels. */
  get box(): { left: number; top: number; width: number; height: number } | null {
    const move = this.#dragged();
    const area = this.#chart()?.chartArea;
    if (!area || (!move.x && !move.y)) return null;
    const { x = [0, 1], y = [0, 1] } = move;
    return {
      left: area.left + x[0] * area.width,
      width: (x[1] - x[0]) * area.width,
      top: area.bottom - y[1] * area.height,
      height: (y[1] - y[0]) * area.height,
    };
  }

  readonly reset = (): void => {
    this.#held = {};
  };

  start(at: Point): void {
    this.#drag = { from: at, to: at };
  }

  drag(to: Point): void {
    if (this.#drag) this.#drag = { ...this.#drag, to };
  }

  /** True when the press was a click and not a drag. */
  finish(): boolean {
    const [pressed, move] = [!!this.#drag, this.#dragged()];
    this.#drag = null;
    if (move.x || move.y) this.#move(move);
    return pressed && !move.x && !move.y;
  }

  readonly onkeydown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || (key.startsWith('Arrow') && !this.active)) return;
    if (key === '0' || key === 'Escape') {
      this.#drag = null;
      return this.reset();
    }
    if (!(key in KEYS)) return;
    event.preventDefault();
    this.#move(KEYS[key]);
  };

  #identity(side: Side): string {
    const figure = this.#figure();
    return JSON.stringify([figure[side], side === 'y' && figure.title]);
  }

  #heldOn(side: Side): { span: Span; whole: Span } | undefined {
    const held = this.#held[side];
    return held && held.of === this.#identity(side) ? held : undefined;
  }

  #dragged(): Move {
    const drag = this.#drag;
    const chart = this.#chart();
    const move: Move = {};
    if (!drag || !chart) return move;
    for (const side of SIDES) {
      const ends = [drag.from[side], drag.to[side]];
      const [a, b] = ends
        .map((pixel) => chart.scales[side].getDecimalForPixel(pixel))
        .map((share) => Math.max(0, Math.min(1, share)));
      if (Math.abs(ends[0] - ends[1]) >= LEAST_DRAG && a !== b)
        move[side] = [Math.min(a, b), Math.max(a, b)];
    }
    return move;
  }

  #move(move: Move): void {
    const held = { ...this.#held };
    for (const side of SIDES) {
      const [axis, scale, shares] = [this.#figure()[side], this.#chart()?.scales[side], move[side]];
      if (!scale || !shares || axis.categories) continue;
      const drawn: Span = [fromPosition(axis, scale.min), fromPosition(axis, scale.max)];
      const { span: now, whole } = this.#heldOn(side) ?? { span: drawn, whole: drawn };
      const span = within(axis, partOf(axis, now, ...shares), whole);
      held[side] = span === whole ? undefined : { of: this.#identity(side), span, whole };
    }
    this.#held = held;
  }
}
