import { checkFunction, ignore } from '@cachework/core';
import { useInsertionEffect, useMemo, useRef, useState } from 'react';

type State<Result> =
  | { readonly status: 'idle' | 'pending'; readonly data: undefined; readonly error: undefined }
  | { readonly status: 'success'; readonly data: Result; readonly error: undefined }
  | { readonly status: 'error'; readonly data: undefined; readonly error: unknown };

/** The state of the latest call of a write, and the means to make one. */
export type Mutation<Args extends unknown[], Result> = State<Result> & {
  /** Settles as the write does. A failure also shows in `error`, so the promise may be ignored. */
  mutate(...args: Args): Promise<Result>;
  /** Goes back to `'idle'`. A write that is running goes on, unseen. */
  reset(): void;
};

const IDLE: State<never> = { status: 'idle', data: undefined, error: undefined };
const PENDING: State<never> = { status: 'pending', data: undefined, error: undefined };

/** Tracks calls of `write`, taken from the latest render. `mutate` and `reset` never change. */
export function useMutation<Args extends unknown[], Result>(
  write: (...args: Args) => Result,
): Mutation<Args, Awaited<Result>> {
  checkFunction(write, 'A write');
  const [state, setState] = useState<State<Awaited<Result>>>(IDLE);
  const latest = useRef(write);
  useInsertionEffect(() => {
    latest.current = write;
  });

  const actions = useMemo(() => {
    let lastCall = 0;
    async function run(call: number, args: Args): Promise<Awaited<Result>> {
      setState(PENDING);
      try {
        const data = await latest.current(...args);
        if (call === lastCall) setState({ status: 'success', data, error: undefined });
        return data;
      } catch (error) {
        if (call === lastCall) setState({ status: 'error', data: undefined, error });
        throw error;
      }
    }
    return {
      mutate(...args: Args) {
        const done = run(++lastCall, args);
        done.catch(ignore);
        return done;
      },
      reset() {
        lastCall++;
        setState(IDLE);
      },
    };
  }, []);
  return useMemo(() => ({ ...state, ...actions }), [state]);
}
