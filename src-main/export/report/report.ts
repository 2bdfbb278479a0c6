import { describeOutlier } from '../../../engine/analysis/check/outlier-words.ts';
import { VERDICT_LABELS } from '../../../engine/analysis/toggle/verdict.ts';
import {
  formatCount,
  formatFixed,
  formatNumber,
  formatProbability,
  plural,
} from '../../../src-renderer/components/format.ts';
import { strengthRows } from '../../../src-renderer/screens/results/circuit/strength-rows.ts';
import { patternNote } from '../../../src-renderer/screens/results/patterns.ts';
import type { Circuit } from '../../api/index.ts';
import { describeSettings } from '../../results/settings.ts';
import type { AnalysedRun } from '../analysed-run.ts';
import { CITATION, methodsParagraph } from '../methods.ts';
import { repeatCommand } from '../repeat.ts';
import { design } from './design.ts';
import type { Picture, ReportFigures } from './figures.ts';
import { Html, markup, paragraphs, table } from './html.ts';
import { STYLE } from './style.ts';

const MOST = { genes: 20, outliers: 10 };
const FDR = 0.05;

const figures = (pictures: Picture[]): Html =>
  markup`<div>${pictures.map(({ svg }) => markup`<figure>${new Html(svg)}</figure>`)}</div>\n`;

const more = (count: number, most: number, where: string): Html[] =>
  paragraphs(
    [count > most && `The table “${where}” has ${formatCount(count - most)} more.`],
    'muted',
  );

function verdict(circuit: Circuit, unit: string | null): Html {
  const strengths = strengthRows(circuit, unit).map(([name, symbol, ...cells]) => [
    `${name} (${symbol})`,
    ...cells,
  ]);
  return markup`<p class="finding">${VERDICT_LABELS[circuit.verdict]}: ${circuit.sentence}</p>
${paragraphs([circuit.advice, circuit.loopGainText])}${paragraphs(circuit.cautions, 'warning')}
${table(['Quantity', 'Estimate', '95% interval'], strengths)}`;
}

function findings({ overview, intervals, circuit }: AnalysedRun, drawn: ReportFigures): Html {
  const scales = overview.findings.map(({ text, caution }, index) => {
    const interval = intervals.timeScales.at(index);
    const below = paragraphs([interval?.text, caution], interval?.doubtful ? 'warning' : 'muted');
    return markup`<p class="finding">${text}</p>${below}`;
  });
  const reading = [
    'A line is the model’s estimate from all samples, with its 95% band. A point is what one sample says by itself.',
    patternNote(overview.findings),
    overview.basisIsFree &&
      'The gene loadings were learned, so a state’s sign and scale are a convention. The time scales are not.',
    ...overview.notes,
    ...intervals.notes,
  ];
  return markup`${circuit && [verdict(circuit, overview.sampling.timeUnit), figures(drawn.circuit)]}${scales}
${paragraphs(overview.warnings, 'warning')}${figures(drawn.states)}
<p class="muted">${reading.filter(Boolean).join(' ')}</p>`;
}

function genes({ geneTable, snapshot }: AnalysedRun, drawn: ReportFigures): Html {
  const { fdr, range, explained, peakTime, untestable } = geneTable;
  const { expressed, geneLabels, timeUnit } = snapshot;
  const all = [...fdr.keys()];
  const changing = all.filter((gene) => fdr[gene] < FDR);
  const rows = (untestable ? all : changing)
    .filter((gene) => Number.isFinite(range[gene]))
    .sort((a, b) => range[b] - range[a])
    .slice(0, MOST.genes)
    .map((gene) => [
      [...new Set([geneLabels?.[gene], expressed.genes[gene]])].filter(Boolean).join(' · '),
      ...[range, peakTime].map((column) => formatNumber(column[gene])),
      Number.isNaN(explained[gene]) ? '–' : `${formatFixed(100 * explained[gene], 0)}%`,
      formatProbability(fdr[gene]),
    ]);
  const tested = plural(all.filter((gene) => !Number.isNaN(fdr[gene])).length, 'tested gene');
  const header = ['Gene', 'Range', timeUnit ? `Peak (${timeUnit})` : 'Peak', 'Explained', 'FDR'];
  return markup`<p>${untestable ?? `Change over time is found in ${formatCount(changing.length)} of ${tested}, at a false discovery rate of ${100 * FDR}%.`}</p>
${figures(drawn.genes)}${
    rows.length > 0 &&
    markup`<h3>The largest changes</h3>${table(header, rows)}
<p class="muted">Range is from the lowest to the highest of a gene’s curve, in ${snapshot.scale.label}. Explained is the share of its variance that the states account for.</p>`
  }`;
}

function checks(run: AnalysedRun, drawn: ReportFigures): Html {
  const {
    heldOut,
    comparison,
    residuals: { outliers },
    snapshot,
  } = run;
  const sentences = [
    ...(heldOut?.sentences ?? [
      'The held-out check has not been run, so it is not known whether the model predicts better than joining the dots.',
    ]),
    comparison?.sentence,
    outliers.length === 0 && 'No sample stands out.',
  ];
  const rows = outliers
    .slice(0, MOST.outliers)
    .map((outlier) => [snapshot.samples[outlier.sample].name, describeOutlier(outlier)]);
  return markup`${paragraphs(sentences)}${rows.length > 0 && table(['Sample that stands out', 'Why'], rows)}
${more(outliers.length, MOST.outliers, 'outliers')}${figures(drawn.checks)}`;
}

const methods = (run: AnalysedRun): Html => markup`<p id="methods">${methodsParagraph(run)}</p>
<h3>Reference</h3><p>${CITATION}</p>
<h3>Settings</h3>${table(null, Object.entries(describeSettings(run, run.overview.states)))}
<h3>To repeat this run</h3><p>In the folder of its exported data and model files:</p><pre>${repeatCommand(run)}</pre>`;

/** One file with no script, and nothing to fetch. */
export function writeReport(run: AnalysedRun, drawn: ReportFigures): string {
  const { summary, dataset, notes, version } = run;
  const title = `${dataset.name}: ${summary.name}`;
  const cautions = [
    dataset.simulated && 'These data are simulated.',
    !run.result.converged &&
      'This fit has not converged, so every number and curve here may still change.',
    summary.stale &&
      'The dataset has been changed since this run. The report shows the data as they were fitted.',
  ];
  const sections = Object.entries({
    Findings: findings(run, drawn),
    Design: design(run),
    Genes: genes(run, drawn),
    Checks: checks(run, drawn),
    Methods: methods(run),
  });
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body><main>
<h1>${title}</h1>
<p class="muted">Fitted on ${summary.created.slice(0, 10)} with Driftline ${version}</p>
${paragraphs(cautions, 'warning')}${paragraphs([notes], 'notes')}
${sections.map(([name, content]) => markup`<section><h2>${name}</h2>\n${content}</section>\n`)}
</main></body>
</html>
`.markup;
}
