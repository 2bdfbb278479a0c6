import Ban from '@lucide/svelte/icons/ban';
import CircleAlert from '@lucide/svelte/icons/circle-alert';
import CircleCheck from '@lucide/svelte/icons/circle-check';
import Clock from '@lucide/svelte/icons/clock';
import LoaderCircle from '@lucide/svelte/icons/loader-circle';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { RunSummary } from '../../../src-main/api/index.ts';

const LOOKS = {
  queued: { icon: Clock, tone: 'plain', words: 'waiting' },
  running: { icon: LoaderCircle, tone: 'busy', words: 'fitting' },
  done: { icon: CircleCheck, tone: 'success', words: 'converged' },
  unconverged: { icon: TriangleAlert, tone: 'warning', words: 'unconverged' },
  failed: { icon: CircleAlert, tone: 'danger', words: 'failed' },
  cancelled: { icon: Ban, tone: 'plain', words: 'cancelled' },
} as const;

export const lookOf = ({ converged, status }: RunSummary): (typeof LOOKS)[keyof typeof LOOKS] =>
  LOOKS[converged === false ? 'unconverged' : status];
