import { InputError } from '../../engine/errors.ts';
import { createPool } from '../jobs/index.ts';
import { explainStoreError } from '../store/errors.ts';
import { Drafts } from './drafts.ts';
import { stateFolderOf, type Context, type Emit, type Handler, type Host } from './handler.ts';
import { handlers } from './handlers/index.ts';
import { History } from './history.ts';
import type { CallArgument, CallName, CallResult, Client, Reply } from './index.ts';
import { Preferences } from './preferences.ts';
import { Projects } from './projects.ts';
import { Runner } from './runner.ts';
import { Viewer } from './viewer.ts';

/** The application without a face. It is a `Client` itself, for callers in the same process. */
export interface Core extends Client {
  context: Context;
  /** A call from outside the process. Never rejects. */
  answer(name: unknown, argument: unknown): Promise<Reply>;
  /** Hears every event. Returns the function that stops listening. */
  subscribe(listener: Emit): () => void;
  /** Cancels what is running and closes the project. */
  close(): Promise<void>;
}

async function dispatch(name: unknown, argument: unknown, context: Context): Promise<unknown> {
  if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) {
    throw new InputError(`There is no call named "${String(name)}".`);
  }
  const handler = handlers[name as CallName] as Handler<CallName>;
  const parsed = handler.argument.safeParse(argument);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(`"${path.join('.') || name}" is not valid. ${message}.`);
  }
  try {
    return await handler.run(parsed.data, context);
  } catch (error) {
    throw explainStoreError(error);
  }
}

export function createCore(host: Host): Core {
  const listeners = new Set<Emit>();
  const emit: Emit = (name, event) => listeners.forEach((listener) => listener(name, event));
  const pool = createPool();
  const viewer = new Viewer();
  const history = new History(emit);
  const preferences = new Preferences(stateFolderOf(host));
  const projects = new Projects(host, emit, preferences, () => history.clear());
  const context: Context = {
    host,
    pool,
    projects,
    history,
    drafts: new Drafts(),
    runner: new Runner(pool, emit),
    viewer,
    emit,
  };
  pool.warm();

  function subscribe(listener: Emit): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  return {
    context,
    subscribe,
    call: <Name extends CallName>(name: Name, argument: CallArgument<Name>) =>
      dispatch(name, argument, context) as Promise<CallResult<Name>>,
    on: (wanted, listener) =>
      subscribe((name: string, event) => {
        if (name === wanted) listener(event as never);
      }),
    async answer(name, argument) {
      try {
        return { result: await dispatch(name, argument, context) };
      } catch (error) {
        if (!(error instanceof InputError)) console.error(error);
        return { error: error instanceof Error ? error.message : String(error) };
      }
    },
    async close() {
      projects.close();
      await Promise.all([pool.close(), viewer.close()]);
    },
  };
}
