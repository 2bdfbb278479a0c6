const RAW_DATA = /\.(bam|bai|sam|cram|crai|fastq|fq|fa|fasta|bw|bigwig|wig|bedgraph|sra)(\.gz)?$/i;

/** What a folder holds besides tables: hidden files, lock files, and reads too large to send. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.[^./]|~\$|__MACOSX\/|Thumbs\.db$)/.test(path) || RAW_DATA.test(path);
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

const ENDING =
  /(\.(gz|zip|tar|tgz|txt|[ct]sv|tab|out|sf|results|xlsx?|ods|gct|soft|h5ad|[bs]am|cram|fastq|fq)|[._-]?(ReadsPerGene|Aligned|sortedByCoord|toTranscriptome)|[._-](sorted|sort|markdup|dedup|genes|isoforms))$/i;
const COUNTS_ENDING =
  /(^|[._-])(raw[._-]?)?(htseq|featurecounts?|(gene|read)?[._-]?counts?|quant|abundance|rsem|star|accepted_hits)$/i;

/** A file's name without its folders, extensions and the endings that aligners add. */
export function stem(path: string): string {
  let name = baseName(path);
  while (ENDING.test(name)) name = name.replace(ENDING, '');
  return name;
}

/** What is left to name a sample: nothing, for `quant.sf`. */
export function sampleStem(path: string): string {
  let name = stem(path);
  while (COUNTS_ENDING.test(name)) name = stem(name.replace(COUNTS_ENDING, ''));
  return name;
}

/** Names samples after their files or, where those do not differ, after their folders. */
export function namesFromPaths(paths: readonly string[]): string[] {
  const parts = paths.map((path) => [sampleStem(path), ...path.split(/[/\\]/).reverse().slice(1)]);
  const level = (depth: number): string[] => parts.map((names) => names[depth] ?? '');
  const isUnique = (names: string[]): boolean =>
    !names.includes('') && new Set(names).size === names.length;
  const depth = parts.reduce((deepest, names) => Math.max(deepest, names.length), 0);
  const varying: string[][] = [];
  for (let at = 0; at < depth; at++) {
    if (paths.length > 1 && new Set(level(at)).size === 1) continue;
    varying.unshift(level(at));
    const names = paths.map((_, file) =>
      varying
        .map((names) => names[file])
        .filter(Boolean)
        .join('_'),
    );
    if (isUnique(names)) return names;
  }
  return paths.map((path, file) => parts[file][0] || stem(path) || path);
}
