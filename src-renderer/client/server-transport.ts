import { decode, encode } from '../../engine/codec.ts';
import type { Reply, Transport } from '../../src-main/api/index.ts';

const TOKEN_KEY = 'driftline-token';
const RECONNECT_MS = 1000;
const UNREACHABLE =
  'Driftline cannot be reached. Check that it is still running; what was done so far is saved.';

/** Moves the token from the address, where it would be shared by accident, to the tab's storage. */
function takeToken(): string {
  const url = new URL(location.href);
  const token = url.searchParams.get('token');
  if (token) {
    sessionStorage.setItem(TOKEN_KEY, token);
    url.searchParams.delete('token');
    history.replaceState(null, '', url);
  }
  return sessionStorage.getItem(TOKEN_KEY) ?? '';
}

/** Calls go by POST, and events come over a WebSocket. */
export function connectToServer(): Transport {
  const token = takeToken();
  const listeners: Parameters<Transport['listen']>[0][] = [];
  const emit = (name: string, event: unknown): void =>
    listeners.forEach((listener) => listener(name, event));

  async function send(name: string, argument: unknown): Promise<Reply> {
    // As a Blob, a large body is sent without holding up the page.
    const body = new Blob([encode(argument)]);
    // Calls wait for the socket, or the events that they cause could be missed.
    await connected;
    try {
      const headers = { 'X-Driftline-Token': token };
      const response = await fetch(`/api/${name}`, { method: 'POST', headers, body });
      if (!response.ok) return { error: await response.text() };
      return decode(new Uint8Array(await response.arrayBuffer())) as Reply;
    } catch {
      return { error: UNREACHABLE };
    }
  }

  /** A run may have ended while the connection was down. */
  async function catchUp(): Promise<void> {
    const reply = await send('project.current', {});
    if ('result' in reply) emit('project.changed', reply.result);
  }

  function connect(onOpen: () => void, onClose?: () => void): void {
    const socket = new WebSocket(`ws://${location.host}/events?token=${token}`);
    socket.binaryType = 'arraybuffer';
    socket.onopen = onOpen;
    socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
      const { name, event } = decode(new Uint8Array(data)) as { name: string; event: unknown };
      emit(name, event);
    };
    socket.onclose = () => {
      onClose?.();
      setTimeout(() => connect(() => void catchUp()), RECONNECT_MS);
    };
  }

  const connected = new Promise<void>((resolve) => connect(resolve, resolve));
  return { send, listen: (listener) => void listeners.push(listener) };
}
