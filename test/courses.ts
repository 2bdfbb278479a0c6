import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadDataset } from '../src-main/hosts/cli/import-options.ts';
import { prepareDataset } from '../src-main/import/index.ts';

const folder = new URL('../../shared/data/courses/', import.meta.url);
export const path = (file) => fileURLToPath(new URL(file, folder));

/** The public courses are not part of the project, and may be absent. */
export const hasCourses = existsSync(folder);

/** Each course's file, and what the importer must be told about it. */
export const COURSES = {
  circadian: ['circadian_liver/hughes2009_10genes.csv'],
  ecoli: ['ecoli_starvation_ag3c/rna_data.csv'],
  fission: [
    'fission_stress/bioc_integer_counts.csv',
    { samples: path('fission_stress/bioc_samples.csv') },
  ],
  fly: [
    'fly_immune_schlamp2021/raw_counts.csv',
    { samples: path('fly_immune_schlamp2021/metadata_table.csv') },
  ],
  tcell: ['tcell_rangel2004/tcell34.csv'],
  toggle: [
    'toggle_lugagne2017/Calibration_3/Fluo.csv',
    { channels: ['RFP', 'GFP'], timeUnit: 's' },
  ],
  yeast: [
    'yeast_cellcycle_kelliher2016/raw-counts_all-genes.tsv',
    { times: Array.from({ length: 50 }, (_, i) => 5 * i), timeUnit: 'min' },
  ],
};

/** A public course as the importer prepares it by default. */
export async function loadCourse(name) {
  const [file, flags = {}] = COURSES[name];
  const { dataset, preparation } = await loadDataset([path(file)], flags);
  return prepareDataset(dataset, preparation);
}
