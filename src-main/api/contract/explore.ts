import type { HeatMapRow } from '../../../engine/analysis/genes/heat-map.ts';
import type { SetTest } from '../../../engine/analysis/sets/enrichment.ts';
import type { SourceFile } from './datasets.ts';
import type { GeneTrajectory, Projection } from './results.ts';

export type { HeatMapRow };

export interface EnrichedSet extends Omit<SetTest, 'set'> {
  name: string;
  /** How many genes the file lists for it. */
  listed: number;
}

export interface Enrichment {
  /** The genes that sets were compared with. */
  genes: number;
  /** Of the file's distinct gene names, how many there are and how many are expressed genes here. */
  names: number;
  matched: number;
  /** Sets with too few genes here, or too few outside them. */
  skipped: number;
  sets: EnrichedSet[];
}

export interface ExploreCalls {
  'result.someGenes'(argument: {
    runId: number;
    genes: string[];
    projection?: Projection;
  }): GeneTrajectory[];
  /** A panel is the series to average. Genes without a curve are left out. */
  'result.heatMap'(argument: {
    runId: number;
    genes: string[];
    times: number[];
    panels: number[][];
  }): HeatMapRow[];
  /** The name of the project's GMT file. */
  'geneSets.file'(argument: Record<string, never>): string | null;
  /** Replaces the project's GMT file; null removes it. A bad file changes nothing. It can be undone. */
  'geneSets.load'(argument: { file: SourceFile | null }): void;
  'geneSets.test'(argument: { runId: number }): Enrichment;
  /** As the file names them. */
  'geneSets.members'(argument: { set: string }): string[];
}
