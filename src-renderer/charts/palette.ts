import type { PointStyle } from 'chart.js';
import type { FigureDescription, FigureSeries } from './figure.ts';

/** A canvas cannot read CSS variables, and an exported figure has none, so plots have their own. */
export interface ChartTheme {
  text: string;
  muted: string;
  axis: string;
  grid: string;
  background: string;
  /** Okabe and Ito's colours, those that stand out best on the background first. */
  colors: readonly string[];
  /** From low through zero to high. Blue against orange stays apart in each kind of colour blindness. */
  diverging: readonly string[];
}

export const CHART_FONT = "'Inter Variable', system-ui, sans-serif";

export const CHART_THEMES: Readonly<Record<'light' | 'dark', ChartTheme>> = {
  light: {
    text: '#1a212b',
    muted: '#586372',
    axis: '#8a94a2',
    grid: '#eef0f3',
    background: '#ffffff',
    colors: ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333333'],
    diverging: ['#08457e', '#4a9bd0', '#f6f6f4', '#ee9446', '#9c3200'],
  },
  dark: {
    text: '#e7eaef',
    muted: '#a0aab8',
    axis: '#6b7685',
    grid: '#232830',
    background: '#191d23',
    colors: ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#f0e442', '#d55e00', '#dddddd'],
    diverging: ['#a5dcff', '#2a7fbd', '#20242b', '#c06a12', '#ffd48a'],
  },
};

/** For lines that are not data. It shows on both backgrounds. */
export const GUIDE_COLOR = '#8a94a2';

const MARKERS: readonly PointStyle[] = ['circle', 'rect', 'triangle', 'rectRot'];

/** Seven colours against four markers: 28 styles before one repeats. */
export const colorOf = (theme: ChartTheme, style: number): string =>
  theme.colors[style % theme.colors.length];
export const markerOf = (style: number): PointStyle => MARKERS[style % MARKERS.length];

/** Paler where bands may overlap. */
export function bandOpacity(series: FigureSeries, figure: FigureDescription): number {
  if (series.faint) return 0.05;
  return figure.series.some((other) => other.band && other !== series) ? 0.12 : 0.17;
}

/** More than this in one series would hide its line. */
export const MOST_LARGE_POINTS = 100;

export const hasSmallPoints = ({ faint, points }: FigureSeries): boolean =>
  !!faint || (points?.x.length ?? 0) > MOST_LARGE_POINTS;

export const withOpacity = (hex: string, opacity: number): string =>
  hex +
  Math.round(opacity * 255)
    .toString(16)
    .padStart(2, '0');
