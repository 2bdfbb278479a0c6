import type { Component } from 'svelte';
import type { SectionProps } from '../draft.ts';
import Inputs from './circuit/Inputs.svelte';
import Preset from './circuit/Preset.svelte';
import Equations from './Equations.svelte';
import Fitting from './Fitting.svelte';
import Origin from './Origin.svelte';
import Parameters from './Parameters.svelte';
import States from './States.svelte';

/** The Model screen from top to bottom: Panels in the main column, InspectorSections beside it. */
export const SECTIONS: Record<'main' | 'inspector', Component<SectionProps>[]> = {
  main: [Origin, Preset, States, Parameters, Inputs],
  inspector: [Equations, Fitting],
};
