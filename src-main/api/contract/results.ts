import type { PlainParameters } from './runs.ts';

export interface ResultCalls {
  'result.parameters'(argument: { runId: number }): PlainParameters & { genes: string[] };
}
