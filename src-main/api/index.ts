/** Everything that crosses between the renderer and its host. Types only. */
import type { AnalysisCalls, AnalysisEvents } from './contract/analyses.ts';
import type { CircuitCalls } from './contract/circuit.ts';
import type { AppCalls, AppEvents } from './contract/app.ts';
import type { DatasetCalls, DatasetEvents } from './contract/datasets.ts';
import type { ExploreCalls } from './contract/explore.ts';
import type { ExportCalls } from './contract/export.ts';
import type { HistoryCalls, HistoryEvents } from './contract/history.ts';
import type { PlanningCalls } from './contract/planning.ts';
import type { ProjectCalls, ProjectEvents } from './contract/project.ts';
import type { ResultCalls } from './contract/results.ts';
import type { RunHistoryCalls } from './contract/run-history.ts';
import type { RunCalls, RunEvents } from './contract/runs.ts';

export type * from './contract/analyses.ts';
export type * from './contract/circuit.ts';
export type * from './contract/app.ts';
export type * from './contract/datasets.ts';
export type * from './contract/explore.ts';
export type * from './contract/export.ts';
export type * from './contract/history.ts';
export type * from './contract/planning.ts';
export type * from './contract/project.ts';
export type * from './contract/results.ts';
export type * from './contract/run-history.ts';
export type * from './contract/runs.ts';

/** Each call takes one object. Typed arrays, and NaN inside them, cross every host intact. */
export type Calls = AppCalls &
  ProjectCalls &
  HistoryCalls &
  DatasetCalls &
  RunCalls &
  RunHistoryCalls &
  ExportCalls &
  ResultCalls &
  ExploreCalls &
  PlanningCalls &
  CircuitCalls &
  AnalysisCalls;
export type Events = AppEvents &
  ProjectEvents &
  HistoryEvents &
  DatasetEvents &
  RunEvents &
  AnalysisEvents;

export type CallName = keyof Calls;
export type CallArgument<Name extends CallName> = Parameters<Calls[Name]>[0];
export type CallResult<Name extends CallName> = Awaited<ReturnType<Calls[Name]>>;

/** What the renderer holds. A failed call rejects with an Error whose message is fit to show. */
export interface Client {
  call<Name extends CallName>(name: Name, argument: CallArgument<Name>): Promise<CallResult<Name>>;
  /** Returns the function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void;
}

/** A call's outcome on its way to the renderer. Errors travel as values, so no host rewords them. */
export type Reply = { result: unknown } | { error: string };

/** How a host carries calls and events. Electron's preload exposes one as `window.driftline`. */
export interface Transport {
  send(name: string, argument: unknown): Promise<Reply>;
  listen(listener: (name: string, event: unknown) => void): void;
  /** Where a dropped `File` lies on disk, or '' if nowhere. A browser cannot tell. */
  pathOf?(file: object): string;
}
