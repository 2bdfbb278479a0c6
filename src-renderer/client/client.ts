import type { Client, Transport } from '../../src-main/api/index.ts';

/** A copy without proxies: Svelte's reactive state cannot cross Electron's bridge. */
function unwrap(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(unwrap);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unwrap(item)]));
}

export function createClient(transport: Transport): Client {
  const listeners = new Set<{ name: string; listener: (event: never) => void }>();
  transport.listen((name, event) => {
    for (const entry of [...listeners]) if (entry.name === name) entry.listener(event as never);
  });
  return {
    async call(name, argument) {
      const reply = await transport.send(name, unwrap(argument));
      if ('error' in reply) throw new Error(reply.error);
      return reply.result as never;
    },
    on(name, listener) {
      const entry = { name, listener };
      listeners.add(entry);
      return () => listeners.delete(entry);
    },
  };
}
