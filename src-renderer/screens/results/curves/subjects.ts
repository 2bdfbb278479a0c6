import type {
  GeneTrajectory,
  RunOverview,
  StateTrajectory,
} from '../../../../src-main/api/index.ts';
import { stateName } from '../../../components/parameters.ts';
import { geneTitle } from '../trajectory-figure.ts';
import type { Subject, Units } from './panels.ts';

/** Genes that share a label are told apart by their ids. */
export const geneSubjects = (genes: GeneTrajectory[]): Subject[] =>
  genes.map((gene) => {
    const shared = genes.some((other) => other !== gene && other.label === gene.label);
    return { ...gene, title: geneTitle(gene), name: (!shared && gene.label) || geneTitle(gene) };
  });

export const stateSubject = (state: StateTrajectory, index: number): Subject => ({
  ...state,
  title: stateName(index),
  name: stateName(index),
});

export const geneUnits = ({ valueLabel, original }: RunOverview): Units => ({
  label: valueLabel,
  original,
});

export const stateUnits = ({ basisIsFree }: RunOverview): Units => ({
  label: basisIsFree ? 'Arbitrary units' : 'Level',
  original: null,
});
