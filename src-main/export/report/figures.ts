/** The report's figures are the window's own, drawn for print. */
import { InputError } from '../../../engine/errors.ts';
import { fileStem } from '../../../engine/file-stem.ts';
import type { FigureDescription } from '../../../src-renderer/charts/figure.ts';
import { figureToSvg } from '../../../src-renderer/charts/svg/figure-svg.ts';
import { stateName } from '../../../src-renderer/components/parameters.ts';
import * as checks from '../../../src-renderer/screens/results/check/figures.ts';
import { circuitToSvg } from '../../../src-renderer/screens/results/circuit/diagram-figure.ts';
import { portraitFigure } from '../../../src-renderer/screens/results/circuit/portrait-figure.ts';
import { comparisonFigure } from '../../../src-renderer/screens/results/compare/figure.ts';
import { likelihoodFigure } from '../../../src-renderer/screens/results/fit/likelihood-figure.ts';
import {
  geneTitle,
  trajectoryFigure,
} from '../../../src-renderer/screens/results/trajectory-figure.ts';
import { usesPriors } from '../../../engine/model/methods.ts';
import type { ReportOptions } from '../../api/index.ts';
import { geneFinder } from '../../import/prepare.ts';
import { runPortrait } from '../../results/circuit.ts';
import { expressedTrajectory } from '../../results/genes.ts';
import { stateTrajectories } from '../../results/states.ts';
import type { AnalysedRun } from '../analysed-run.ts';

const PAGE = { width: 89, height: 60, textSize: 7 };
const GENES_DRAWN = 6;

export interface Picture {
  /** Fit for a file, and unlike any other's. */
  name: string;
  svg: string;
}

export type ReportFigures = Record<'circuit' | 'states' | 'genes' | 'checks', Picture[]>;

const draw = (name: string, figure: FigureDescription): Picture => ({
  name,
  svg: figureToSvg(figure, PAGE),
});

/** Indices of expressed genes: those named, or else the fitted ones that the states explain best. */
function chooseGenes({ snapshot, result, geneTable }: AnalysedRun, names: string[]): number[] {
  if (names.length === 0) {
    const explained = (gene: number): number => geneTable.explained[gene] || 0;
    const fitted = result.rows.map((row) => snapshot.fitted[row]);
    return fitted.sort((a, b) => explained(b) - explained(a)).slice(0, GENES_DRAWN);
  }
  const find = geneFinder(snapshot.expressed.genes, snapshot.geneLabels);
  const found = names.map((name) => {
    const gene = find(name);
    if (gene !== undefined) return gene;
    throw new InputError(
      `There is no curve to draw for "${name}": it is not in the data, or the expression filter removed it.`,
    );
  });
  return [...new Set(found)];
}

export function reportFigures(
  run: AnalysedRun,
  { genes = [], logTime = false }: ReportOptions,
): ReportFigures {
  const { overview, circuit, residuals, heldOut, comparison, result } = run;
  const { sampling, valueLabel } = overview;
  const view = { logTime, bands: true, samples: true, highlight: null };
  const level = overview.basisIsFree ? 'Arbitrary units' : 'Level';
  const steps = result.trace.map((objective, index) => ({ iteration: index + 1, objective }));
  const portrait = circuit && { ...circuit, portrait: runPortrait(run, circuit) };
  return {
    circuit: portrait
      ? [
          { name: 'circuit', svg: circuitToSvg(portrait, sampling.timeUnit, PAGE, 'Circuit') },
          draw('phase-portrait', portraitFigure(portrait, sampling, valueLabel)),
        ]
      : [],
    states: stateTrajectories(run).map((state, index) =>
      draw(
        `state-${index + 1}`,
        trajectoryFigure(state, { title: stateName(index), label: level }, sampling, view),
      ),
    ),
    genes: chooseGenes(run, genes).map((index, place) => {
      const gene = expressedTrajectory(run, index);
      const words = { title: geneTitle(gene), label: valueLabel };
      return draw(
        `gene-${place + 1}-${fileStem(gene.label ?? gene.id)}`,
        trajectoryFigure(gene, words, sampling, view),
      );
    }),
    checks: [
      heldOut && draw('held-out', checks.heldOutFigure(heldOut, sampling, logTime)),
      comparison && draw('number-of-states', comparisonFigure(comparison)),
      draw('innovations', checks.innovationFigure(residuals, sampling, logTime)),
      draw('qq-plot', checks.quantileFigure(residuals)),
      steps.length > 1 && draw('likelihood', likelihoodFigure(steps, usesPriors(run.model))),
    ].filter((picture) => !!picture),
  };
}
