<script lang="ts">
  import type { GeneTable, GeneTrajectory, RunOverview } from '../../../../src-main/api/index.ts';
  import Facts from '../../../components/Facts.svelte';
  import { formatNumber, formatProbability, plural } from '../../../components/format.ts';
  import InspectorSection from '../../../components/InspectorSection.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { stateName } from '../../../components/parameters.ts';

  interface Props {
    gene: GeneTrajectory;
    table: GeneTable | null | undefined;
    overview: RunOverview;
  }

  const NO_CURVE: Partial<Record<GeneTrajectory['status'], string>> = {
    unselected: 'It has too few values.',
    filtered:
      'The expression filter left it out before the fit. The filter can be turned off on the Data step.',
    dropped: 'The fit had to leave it out; the warnings on the Overview say why.',
  };

  const { gene, table, overview }: Props = $props();
  const { series } = $derived(overview.sampling);
  const peakSeries = $derived(series.length > 1 && table && series[table.peakSeries[gene.index]]);
</script>

<InspectorSection title="This gene">
  {#if gene.fit}
    {@const { explained, loadings, baseline, noise } = gene.fit}
    <Facts
      facts={{
        ...(table && { 'Change (p)': formatProbability(table.p[gene.index]) }),
        ...(peakSeries && { 'Moves most in': peakSeries.name }),
        'Variance explained': `${Math.round(100 * explained)}%`,
        ...Object.fromEntries(
          loadings.map((value, state) => [`${stateName(state)} loading`, formatNumber(value)]),
        ),
        'Baseline (d)': formatNumber(baseline),
        'Noise SD (√R)': formatNumber(noise),
      }}
    />
    {#if gene.status === 'unselected'}
      <p class="help">
        It is not among the {plural(overview.fittedGenes, 'gene')} that this run fitted, so it had no
        say in the states. Its loadings were worked out from them afterwards.
      </p>
    {/if}
  {:else}
    <Notice title="This gene has no curve">{NO_CURVE[gene.status]}</Notice>
  {/if}
</InspectorSection>
