import type { Component } from 'svelte';
import type { RunOverview } from '../../../src-main/api/index.ts';
import { app } from '../../app/app.svelte.ts';
import CheckTab from './check/CheckTab.svelte';
import CircuitTab from './circuit/CircuitTab.svelte';
import CompareTab from './compare/CompareTab.svelte';
import FitTab from './fit/FitTab.svelte';
import GenesTab from './genes/GenesTab.svelte';
import HeatTab from './heat/HeatTab.svelte';
import OverviewTab from './overview/OverviewTab.svelte';
import ParametersTab from './parameters/ParametersTab.svelte';
import PlanTab from './plan/PlanTab.svelte';
import SetsTab from './sets/SetsTab.svelte';
import StatesTab from './states/StatesTab.svelte';
import TruthTab from './truth/TruthTab.svelte';
import type { TabProps } from './tab-props.ts';

interface Tab {
  value: string;
  label: string;
  component: Component<TabProps>;
  /** For a tab that only some runs have. */
  applies?: (overview: RunOverview) => boolean;
}

/** From left to right within each group. A run opens on the first that applies. */
const GROUPS: Record<string, Tab[]> = {
  findings: [
    { value: 'circuit', label: 'Circuit', component: CircuitTab, applies: (run) => run.hasCircuit },
    { value: 'overview', label: 'Overview', component: OverviewTab },
    { value: 'genes', label: 'Genes', component: GenesTab },
    { value: 'heat', label: 'Heat map', component: HeatTab },
    { value: 'states', label: 'States', component: StatesTab },
    { value: 'sets', label: 'Enrichment', component: SetsTab },
  ],
  model: [
    { value: 'parameters', label: 'Parameters', component: ParametersTab },
    { value: 'fit', label: 'Fit', component: FitTab },
    { value: 'check', label: 'Check', component: CheckTab },
    {
      value: 'compare',
      label: 'Compare',
      component: CompareTab,
      applies: (run) => !run.hasCircuit,
    },
    { value: 'truth', label: 'Truth', component: TruthTab, applies: () => !!app.dataset?.hasTruth },
  ],
  next: [{ value: 'plan', label: 'Plan', component: PlanTab }],
};

export const TABS: readonly (Tab & { group: string })[] = Object.entries(GROUPS).flatMap(
  ([group, tabs]) => tabs.map((tab) => ({ ...tab, group })),
);
