/** What column headings usually mean. Headings are compared as lower-case words. */

/** `Time_point (h)` and `timePoint.h` both give `time point h`. */
export function plain(heading: string): string {
  return heading
    .slice(0, 200)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

function whole(pattern: string): (heading: string) => boolean {
  const expression = new RegExp(`^(?:${pattern.replaceAll(' ', ' ?')})$`);
  return (heading) => expression.test(plain(heading));
}

function containing(pattern: string): (heading: string) => boolean {
  const expression = new RegExp(`\\b(?:${pattern.replaceAll(' ', ' ?')})\\b`);
  return (heading) => expression.test(plain(heading));
}

const THING =
  '(?:ensembl |entrez |ncbi |hgnc |mgi |external |official )?(?:genes?|transcript|tx|feature|probe(?: set)?|target|protein|observable|mirbase|mi rna|locus|orf|tracking|promoter|analyte|reporter)';

export const isGeneId = whole(
  `${THING}(?: stable)?(?: ids?| tag)?|ensembl(?: id)?|entrez(?: id)?|id ref|yorf|refseq(?: id)?|systematic name`,
);
export const isGeneLabel = whole(
  `(?:\\w+\\s)?${THING} (?:short )?(?:name|symbol)s?|(?:hgnc |mgi )?symbol|identifier`,
);
/** Heads a column of ids without saying of what. */
export const isVagueId = whole(
  'id|ids|name|names|key|row names?|index|x|unnamed 0|variable|accession|uid',
);

export function isGeneHeading(heading: string): boolean {
  return isGeneId(heading) || isGeneLabel(heading);
}

/** Over a column of numbers, `protein` or `reporter` names what was measured, and `gene id` does not. */
export function namesGenes(heading: string, isNumeric: boolean): boolean {
  return isGeneHeading(heading) && (!isNumeric || /id$|entrez/i.test(heading));
}

/** The columns among these that give the spread of another, such as `0h_sd` beside `0h_mean`. */
export function spreadHeadings(all: readonly string[]): Set<string> {
  const spread =
    /\b(?:sd|sem?|std|stdev|stderr|err(?:or)?|conf lo|conf hi|ci (?:low|high|lower|upper))\b/;
  const rest = (heading: string, word: RegExp): string =>
    plain(heading).replace(word, '').replaceAll(' ', '');
  const suspects = all.filter((heading) => spread.test(plain(heading)));
  if (suspects.length === 0) return new Set();
  const centres = new Set(
    all
      .filter((heading) => !spread.test(plain(heading)))
      .map((heading) => rest(heading, /\b(?:mean|avg|average|[fr]pkm|tpm)\b/)),
  );
  return new Set(suspects.filter((heading) => centres.has(rest(heading, spread))));
}

const isGeneFact = whole(
  '(?:gene|transcript|chromosome)(?:\\s[a-z]+)+|tax(?:on|onomy)?|score|index|tf family|chr|chrom|chromosome|seq ?names?|strand|width|len|gene length|eff len|size|gc(?: content| percent| pct)?|(?:\\w+\\s)*(?:length|start|end|stop|position)(?: bp| kb| position)?|(?:\\w+\\s)*(?:id|ids)|tss|exons?|copies|gweight|gorder|description|(?:gene )?(?:bio)?type|(?:gene )?version|rank|cluster|module|no|row|(?:gene|row) (?:number|no|index)',
);
const isSummary = whole(
  '(?:row |grand )?(?:total|sum|mean|average|avg|median|sd|stdev|std|sem|se|var|variance|cv|max|min)(?: counts?| reads| expression| expr| tpm)?|base mean|ave expr|log cpm|lfc se|stat',
);
export const isStatistic = containing(
  'p val(?:ue)?s?|p adj|adj p|q val(?:ue)?|fdr|log(?:2|10)? fc|(?:log2)?fold change|entrez\\w*',
);

/** A column of a genes × samples table that describes the gene and is no sample, numeric or not. */
export function isGeneAnnotation(heading: string): boolean {
  // `0h_start` or `wt_end` may well be samples; `tss_start` is not.
  const staged = /^(?!tss|tx|cds|gene|chrom|transcript|exon|feature).+ (?:start|end|stop)$/.test(
    plain(heading),
  );
  return (
    (isGeneFact(heading) && !staged) ||
    isSummary(heading) ||
    isStatistic(heading) ||
    isGeneHeading(heading)
  );
}

/** Worked out from other columns, if there are others: `0h_mean`, `6h_vs_0h`, `log2(6h/0h)`. */
export function isDerived(heading: string): boolean {
  return (
    /\b(?:mean|avg|average|median|ratio)\b|. vs .|^(?:l?fc|fold)$/.test(plain(heading)) ||
    /^log\d*\(.+\/.+\)$/i.test(heading)
  );
}

export const isTotal = whole('(?:grand |column )?(?:totals?|sum)(?: counts?| reads)?|mean|average');

export const isSampleId = whole(
  'samples?(?: id| ids| name| names| label| title)?|library(?: id| name)?|run(?: id| accession)?|geo accession|gsm|srr|specimen|orig ident',
);

export const isTimeWord = containing(
  'times?|time points?|timestamp|datetime|elapsed|tiempo|temps|zeit|seconds?|secs?|minutes?|mins|hours?|hrs?|days?|weeks?|wks?|months?|years?|hpf|dpf|hpi|dpi|hpt|dpt',
);
/** Also the names of genes, so taken for time only when nothing else is. */
export const isTimeLetter = whole('(?:t|tp)(?: (?:s|h|d|min))?|h|d|min|zt|ct');
/** The time of a developmental course, but more often a fact about a patient or an animal. */
export const isAge = containing('age');
const isOtherTime = containing(
  'prep|library|batch|length|duration|total|index|idx|order|rank|units?|release|run|load|create|created|update|submission|sequenced|sequencing|extraction|processing|doubling|survival|birth|exposure|storage|ischemic|follow up|followup|os|pfs|dfs|rfs|diagnosis|death|relapse|recurrence|smoking|pack|pmi|peak|pseudo|latent|retention',
);

const isTimeUnderTreatment = whole(
  '(?:(?:treatment|exposure|incubation|stimulation|infection) (?:duration|time)|duration of (?:treatment|exposure))(?: s| min| h| hrs?| hours| d| days)?',
);

export function isTimeDecoy(heading: string): boolean {
  return isOtherTime(heading) && !isTimeUnderTreatment(heading);
}

/** `Day 4` and `treated_2` name samples, where `Day` and `treated` name facts about them. */
const namesASample = (heading: string): boolean => /\d/.test(heading.replace(/[:_ ]ch[12]$/, ''));

export function isTimeHeading(heading: string): boolean {
  return (
    (isTimeWord(heading) || isTimeUnderTreatment(heading)) &&
    !isTimeDecoy(heading) &&
    !namesASample(heading)
  );
}

export const isTimeUnitHeading = whole('(?:\\w+\\s)*time(?: point)? units?|units?');
export const isSeries = whole(
  'series(?: id| name)?|trajectory(?: id)?|track(?: id)?|trace(?: id)?',
);
export const isCondition = whole('conditions?(?: id| name)?|cond|simulation condition id');
export const isTreatment = containing(
  'conditions?|groups?|treatment|treated|treat|genotype|strain|infection|stimulation|stimulus|cell type|cell line|tissue|diet|temperature|dose|drug|agent|compound|pert iname|si rna|sh rna|medium|media|protocol|disease|antibody',
);
export const isReplicate = whole(
  '(?:bio |biol |biological )?(?:rep|repl|replicates?|repeat)(?: id| no| num| number)?',
);
export const isReplicateLike = containing('rep|replicates?');
export const isSubject = whole(
  '(?:subject|individual|donor|patient|participant|person|animal|mouse|rat|plant|culture|flask|cell|clone|colony)(?: id| no| number)?',
);
/** Facts about a sample that are neither its design nor a measurement of a gene. */
export const isSampleFact = containing(
  'batch|lane|plate|well|flow cell|barcode|index|date|sex|gender|age|weight|bmi|rin|lib size|library|norm factors|size factor|reads|bases|bytes|spots?|avg spot len|length|file|files|filename|fastq|bam|path|md5|operator|instrument|platform|layout|strandedness|accession|notes?|comments?|passed|concentration|order|units?',
);
/** In a long table these describe the one measurement, not its sample. */
export const isMeasurementFact = containing(
  'well|passed|flag|notes?|comments?|parameters|call|sd|se|sem|error',
);

export const isValueHeading = containing(
  'values?|counts?|expression|expr|measurement|abundance|intensity|level|signal|reads|tpm|fpkm|rpkm|cpm|cq|ct|y',
);

/** Stricter than a heading, because a row's label is far more often a gene. */
export const isDesignLabel = whole(
  '(?:time(?: point)?|hours?|minutes?|days?)(?: (?:in )?(?:s|sec|m|min|minutes|h|hr|hrs|hours|d|days))?|series|conditions?|group|treatment|genotype|strain|tissue|replicate|batch|sex|subject|donor|sample(?: id| name)?',
);

export function isDesignHeading(heading: string): boolean {
  return (
    !namesASample(heading) &&
    [
      isTimeHeading,
      isSeries,
      isTreatment,
      isCondition,
      isReplicateLike,
      isSubject,
      isSampleId,
    ].some((test) => test(heading))
  );
}
