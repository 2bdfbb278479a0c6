import { type Criteria, fitCriteria } from '../../../engine/analysis/check/choose-states.ts';
import { type FoldScore, scoreFold } from '../../../engine/analysis/check/held-out.ts';
import { checkResiduals, type Residuals } from '../../../engine/analysis/check/residuals.ts';
import { type GeneTable, geneTable } from '../../../engine/analysis/genes/gene-table.ts';
import { type OpposedPair, suggestPairs } from '../../../engine/analysis/toggle/suggest.ts';
import { fitPosterior } from '../../../engine/fit/fit-posterior.ts';
import type { FitResult } from '../../../engine/fit/result.ts';
import type { Course } from '../../../engine/model/course.ts';
import type { FitSettings } from './fit.ts';

type Refit = FitSettings & { course: Course };

interface Fitted {
  course: Course;
  result: FitResult;
}

export const analysisTasks = {
  scoreFold: ({ course, model, seed, fold }: Refit & { fold: number }): FoldScore =>
    scoreFold(course, model, fold, seed),
  fitCriteria: ({ course, model, seed }: Refit): Criteria => fitCriteria(course, model, seed),
  suggestPairs: (course: Course): OpposedPair[] => suggestPairs(course),
  residuals: ({ course, result }: Fitted): Residuals =>
    checkResiduals(fitPosterior(course, result)),
  geneTable: ({ course, result, expressed }: Fitted & { expressed: Course }): GeneTable =>
    geneTable(fitPosterior(course, result), result.curves, expressed),
};
