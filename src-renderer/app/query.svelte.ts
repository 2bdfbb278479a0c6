import type { CallArgument, CallName, CallResult } from '../../src-main/api/index.ts';
import { client } from '../client/index.ts';
import { messageOf } from '../components/format.ts';

export interface Query<Value> {
  /** The last answer. It stays while the next is awaited, so that plots update in place. */
  readonly value: Value | undefined;
  readonly error: string | null;
}

/** Makes a call, and makes it again whenever its argument, or what `watch` reads, changes. */
export function query<Name extends CallName>(
  name: Name,
  argument: () => CallArgument<Name>,
  watch?: () => unknown,
): Query<CallResult<Name>> {
  let answer = $state.raw<Query<CallResult<Name>>>({ value: undefined, error: null });
  // As text, so that an equal argument in a new object does not ask again.
  const asked = $derived(JSON.stringify(argument()));
  $effect(() => {
    watch?.();
    let current = true;
    void client
      .call(name, JSON.parse(asked) as CallArgument<Name>)
      .then(
        (value) => ({ value, error: null }),
        (error: unknown) => ({ value: undefined, error: messageOf(error) }),
      )
      .then((settled) => {
        if (current) answer = settled;
      });
    return () => (current = false);
  });
  return {
    get value() {
      return answer.value;
    },
    get error() {
      return answer.error;
    },
  };
}
