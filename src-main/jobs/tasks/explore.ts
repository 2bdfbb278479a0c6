import { type HeatMapRow, heatMapRows } from '../../../engine/analysis/genes/heat-map.ts';
import { geneMatcher, type NamedGene } from '../../../engine/analysis/genes/match.ts';
import { LEAST_MEMBERS, testSets } from '../../../engine/analysis/sets/enrichment.ts';
import { parseGmt } from '../../../engine/analysis/sets/gmt.ts';
import { InputError } from '../../../engine/errors.ts';
import { fitPosterior } from '../../../engine/fit/fit-posterior.ts';
import type { FitResult } from '../../../engine/fit/result.ts';
import type { Course } from '../../../engine/model/course.ts';
import type { Enrichment, SourceFile } from '../../api/index.ts';
import { Session } from '../../import/session.ts';
import { decode } from '../../import/table/decode.ts';

export interface GmtFile {
  name: string;
  text: string;
}

interface Fitted {
  course: Course;
  result: FitResult;
  /** Any genes of the same samples. */
  genes: Course;
}

/** `names` starts with the rows of `genes`. The filtered genes follow, so that none is taken for another. */
function enrichment(input: Fitted & { gmt: GmtFile; names: NamedGene[] }): Enrichment {
  const { course, result, genes, gmt, names } = input;
  const sets = parseGmt(gmt.text, gmt.name);
  const match = geneMatcher(names);
  const rowsOf = new Map<string, number[]>();
  for (const name of sets.flatMap(({ members }) => members)) {
    if (!rowsOf.has(name))
      rowsOf.set(
        name,
        match(name).filter((row) => row < genes.genes.length),
      );
  }
  const matched = [...rowsOf.values()].filter((rows) => rows.length > 0).length;
  if (matched === 0) {
    const theirs = [...rowsOf.keys()].slice(0, 3).join(', ');
    const ours = names.slice(0, 3).map(({ id, label }) => (label ? `${id} (${label})` : id));
    throw new InputError(
      `No gene of ${gmt.name} is among this run’s. The file has names like ${theirs}; the data have ` +
        `${ours.join(', ')}. Use a file for this organism and this kind of id.`,
    );
  }
  const rows = sets.map(({ members }) => [
    ...new Set(members.flatMap((name) => rowsOf.get(name) ?? [])),
  ]);
  const { genes: scored, tests } = testSets(fitPosterior(course, result), genes, rows);
  if (tests.length === 0) {
    throw new InputError(
      `No set of ${gmt.name} can be tested: each needs ${LEAST_MEMBERS} of this run’s genes, and ` +
        `${LEAST_MEMBERS} outside it. ${matched} of the file’s ${rowsOf.size} genes are in this run.`,
    );
  }
  return {
    genes: scored,
    names: rowsOf.size,
    matched,
    skipped: sets.length - tests.length,
    sets: tests.map(({ set, ...test }) => ({
      ...test,
      name: sets[set].name,
      listed: new Set(sets[set].members).size,
    })),
  };
}

export const exploreTasks = {
  enrichment,
  heatMap: ({
    course,
    result,
    genes,
    ...grid
  }: Fitted & { times: number[]; panels: number[][] }): HeatMapRow[] =>
    heatMapRows(fitPosterior(course, result), result.curves, genes, grid),
  readGmt(file: SourceFile): GmtFile {
    const text = decode(file, new Session());
    parseGmt(text, file.name);
    return { name: file.name, text };
  },
  setMembers({ gmt, set }: { gmt: GmtFile; set: string }): string[] {
    const found = parseGmt(gmt.text, gmt.name).find(({ name }) => name === set);
    if (!found) throw new InputError(`${gmt.name} has no set "${set}".`);
    return [...found.members];
  },
};
