import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { WebSocketServer } from 'ws';
import { decode, encode } from '../../../engine/codec.ts';
import { InputError } from '../../../engine/errors.ts';
import type { Core } from '../../api/core.ts';
import { serveAsset } from '../assets.ts';
import { isLocalRequest, matchesToken } from './guard.ts';

export interface ServerOptions {
  rendererFolder: string;
  /** 0 takes any free port. */
  port: number;
  maxBodyBytes?: number;
}

export interface RunningServer {
  /** With the token. */
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const MAX_BODY_BYTES = 2 ** 30;
const WRONG_TOKEN = 'This page has no valid token. Open the address that Driftline printed.';

type App = Hono<{ Bindings: HttpBindings }>;

/** The renderer's files hold no data and need no token, so a page can be reloaded without it. */
function createApp(core: Core, token: string, options: ServerOptions): App {
  const { rendererFolder, maxBodyBytes = MAX_BODY_BYTES } = options;
  const app: App = new Hono();
  app.use(async (c, next) =>
    isLocalRequest(c.env.incoming.headers)
      ? next()
      : c.text('Driftline only answers its own page.', 403),
  );
  app.post(
    '/api/:name',
    async (c, next) =>
      matchesToken(c.req.header('X-Driftline-Token'), token) ? next() : c.text(WRONG_TOKEN, 401),
    bodyLimit({
      maxSize: maxBodyBytes,
      onError: (c) =>
        c.text(
          `That is more than the ${Math.ceil(maxBodyBytes / 2 ** 20)} MB that can be sent at once.`,
          413,
        ),
    }),
    async (c) => {
      let argument: unknown;
      try {
        argument = decode(new Uint8Array(await c.req.arrayBuffer()));
      } catch {
        return c.text('The request could not be read.', 400);
      }
      const reply = await core.answer(c.req.param('name'), argument);
      return c.body(encode(reply), 200, { 'Content-Type': 'application/octet-stream' });
    },
  );
  app.get('*', (c) => serveAsset(rendererFolder, c.req.url));
  return app;
}

/** Returns the function that drops every listening page. */
function broadcastEvents(server: Server, core: Core, token: string): () => void {
  // Pages only listen, so nothing of any size is accepted from them.
  const sockets = new WebSocketServer({ noServer: true, maxPayload: 1 });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (!isLocalRequest(request.headers) || !matchesToken(request.url, `/events?token=${token}`)) {
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, socket, head, (page) =>
      page.on('error', () => page.terminate()),
    );
  });
  const unsubscribe = core.subscribe((name, event) => {
    const bytes = encode({ name, event });
    for (const page of sockets.clients) page.send(bytes);
  });
  return () => {
    unsubscribe();
    for (const page of sockets.clients) page.terminate();
  };
}

export async function startServer(core: Core, options: ServerOptions): Promise<RunningServer> {
  const token = randomBytes(24).toString('hex');
  const server = createServer(getRequestListener(createApp(core, token, options).fetch));
  try {
    await once(server.listen(options.port, LOOPBACK), 'listening');
  } catch (cause) {
    const reason =
      (cause as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'in use' : 'not allowed';
    throw new InputError(`Port ${options.port} is ${reason}. Choose another with --port.`, {
      cause,
    });
  }
  const stopEvents = broadcastEvents(server, core, token);
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://${LOOPBACK}:${port}/?token=${token}`,
    async close() {
      stopEvents();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
