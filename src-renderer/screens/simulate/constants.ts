import type { ToggleRates } from '../../../engine/model/toggle-switch.ts';

export interface Constant {
  label: string;
  /** The letter, and its subscript. */
  symbol: [string, string?];
  unit: string;
  help: string;
}

export const RATE_CONSTANTS: Record<keyof ToggleRates, Constant> = {
  transcription: {
    label: 'Transcription',
    symbol: ['α', 'm'],
    unit: 'nM/min',
    help: 'mRNA made by a free promoter.',
  },
  burst: { label: 'Burst size', symbol: ['b'], unit: 'proteins', help: 'Made from one mRNA.' },
  proteinDecay: {
    label: 'Protein loss',
    symbol: ['β', 'p'],
    unit: '/min',
    help: 'By decay and by dilution.',
  },
  dissociation: {
    label: 'Dissociation',
    symbol: ['K', 'R'],
    unit: 'nM',
    help: 'The lower, the tighter a repressor binds.',
  },
  capacity: {
    label: 'Repression',
    symbol: ['ω'],
    unit: 'fold',
    help: 'From a free promoter to a silenced one.',
  },
  mrnaDecay: {
    label: 'mRNA decay',
    symbol: ['β', 'm'],
    unit: '/min',
    help: 'Sets the delay. The paper leaves it open.',
  },
};

export const VOLUME: Constant = {
  label: 'Volume',
  symbol: ['V'],
  unit: 'per nM',
  help: 'Smaller is noisier; a bacterium is 1.',
};
