/** A plot as plain data: what is drawn, and nothing of how. */
export interface FigureDescription {
  title: string;
  x: Axis;
  y: Axis;
  series: FigureSeries[];
  /** A heat map, under the series. Its y axis runs from 0 to the number of rows. */
  cells?: Cells;
  /** By default there is a legend when there are several names. */
  legend?: boolean;
}

export interface Axis {
  label: string;
  /** Default linear. */
  scale?: 'linear' | 'log' | LogLike;
  /** Names for the positions 0, 1, 2, … */
  categories?: readonly string[];
  /** In place of numbers: rows of ticks, each ascending, the finest first. One with room is drawn. */
  marks?: readonly (readonly Tick[])[];
  /** Ticks at whole numbers only. */
  whole?: boolean;
  min?: number;
  max?: number;
}

export interface Tick {
  value: number;
  text: string;
}

/** Linear within about `width` of `origin` and logarithmic beyond, so that it can show time zero. */
export interface LogLike {
  origin: number;
  width: number;
}

export interface Cells {
  /** From the top down. A row's values divide the x axis evenly, as drawn, between `from` and `to`. */
  rows: { name: string; values: ArrayLike<number> }[];
  from: number;
  to: number;
  /** What the colour shows. It is strongest at ± `limit`. */
  label: string;
  limit: number;
}

export interface Coordinates {
  x: ArrayLike<number>;
  /** NaN is left out. */
  y: ArrayLike<number>;
}

/** Marks that share a name, a colour and a marker. Series of one name share a legend entry. */
export interface FigureSeries {
  name: string;
  /** Its place in the palette, which gives colour and marker. */
  style: number;
  /** A CSS hex colour, in place of the palette's. */
  color?: string;
  /** Drawn thin and pale, as one of a crowd. */
  faint?: boolean;
  /** Its points are drawn large: for the few that a plot is about. */
  landmark?: boolean;
  /** Left out of the legend. */
  unlisted?: boolean;
  /** With `stroke`, the pen lifts after every so many points: many marks at the cost of one series. */
  line?: Coordinates & { dashed?: boolean; stroke?: number };
  band?: { x: ArrayLike<number>; lower: ArrayLike<number>; upper: ArrayLike<number> };
  points?: Coordinates & { labels?: readonly string[] };
  bars?: Coordinates;
}
