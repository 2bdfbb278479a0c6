import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { decode, encode } from '../../../../engine/codec.ts';
import { createCore } from '../../../../src-main/api/core.ts';
import { startServer } from '../../../../src-main/hosts/browser/server.ts';
import { scratchFolder } from '../../../scratch.ts';

async function serve() {
  const folder = scratchFolder();
  const rendererFolder = join(folder, 'renderer');
  mkdirSync(rendererFolder);
  writeFileSync(join(rendererFolder, 'index.html'), '<p>page</p>');
  writeFileSync(join(folder, 'renderer-private.txt'), 'private');
  const core = createCore({ kind: 'browser', projectsFolder: join(folder, 'projects') });
  const server = await startServer(core, { port: 0, rendererFolder, maxBodyBytes: 1000 });
  onTestFinished(() => server.close().then(core.close));
  const url = new URL(server.url);
  const token = url.searchParams.get('token')!;

  /** Always goes to this server; only the headers say otherwise. */
  async function ask(path: string, headers = {}, body?: Uint8Array) {
    const method = body ? 'POST' : 'GET';
    const sent = request({
      host: url.hostname,
      port: url.port,
      path,
      method,
      headers,
      agent: false,
    });
    const [response] = await once(sent.end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }
  const call = (name: string, headers = {}, body: Uint8Array = encode({})) =>
    ask(`/api/${name}`, { 'X-Driftline-Token': token, ...headers }, body);
  const listen = (offered: string, headers = {}) =>
    new WebSocket(`ws://${url.host}/events?token=${offered}`, { headers });
  return { core, url, token, rendererFolder, ask, call, listen };
}

test('it listens on loopback, with a new token each time', async () => {
  const [a, b] = [await serve(), await serve()];
  expect(a.url.hostname).toBe('127.0.0.1');
  expect(a.token).toMatch(/^[0-9a-f]{48}$/);
  expect(a.token).not.toBe(b.token);
});

test('a call is answered, and a refusal travels as a value', async () => {
  const { call, url } = await serve();
  const info = await call('app.info', { Origin: url.origin });
  expect(decode(info.body)).toMatchObject({ result: { host: 'browser', hasDialogs: false } });
  expect(decode((await call('constructor')).body)).toEqual({
    error: 'There is no call named "constructor".',
  });
  expect((await call('app.info', {}, Buffer.from('{}'))).status).toBe(400);
});

test('a call needs the token', async () => {
  const { ask, call, token } = await serve();
  expect((await ask('/api/app.info', {}, encode({}))).status).toBe(401);
  expect((await call('app.info', { 'X-Driftline-Token': 'x'.repeat(token.length) })).status).toBe(
    401,
  );
});

test.each([
  { Host: 'other.test' },
  { Host: 'localhost.other.test' },
  { Origin: 'http://other.test' },
  { Origin: 'http://127.0.0.1:1' },
  { Origin: 'null' },
])('%o is refused everywhere', async (headers) => {
  const { ask, call, listen, token } = await serve();
  expect((await ask('/', headers)).status).toBe(403);
  expect((await call('app.info', headers)).status).toBe(403);
  await expect(once(listen(token, headers), 'open')).rejects.toThrow(/403/);
});

test('a tunnel from another local port is let through', async () => {
  const { call } = await serve();
  const headers = { Host: 'localhost:9000', Origin: 'http://localhost:9000' };
  expect((await call('app.info', headers)).status).toBe(200);
});

test.each([{}, { 'Transfer-Encoding': 'chunked' }])(
  'an oversized body is refused (%o)',
  async (headers) => {
    const { call } = await serve();
    expect((await call('app.info', headers, encode(new Uint8Array(2000)))).status).toBe(413);
  },
);

test('the page has a security policy, and no other folder is served', async () => {
  const { ask } = await serve();
  const page = await ask('/');
  expect(String(page.body)).toBe('<p>page</p>');
  expect(page.headers['content-security-policy']).toContain("default-src 'none'");
  for (const path of ['/../renderer-private.txt', '/..%2Frenderer-private.txt', '/%', '/%00']) {
    expect((await ask(path)).status).toBe(404);
  }
});

test('events reach a page that has the token, and no other', async () => {
  const { core, listen, token } = await serve();
  await expect(once(listen('wrong'), 'open')).rejects.toThrow(/403/);
  const socket = listen(token);
  await once(socket, 'open');
  const event = { runId: 1, steps: [{ iteration: 1, objective: -Infinity }] };
  core.context.emit('run.progress', event);
  expect(decode((await once(socket, 'message'))[0])).toEqual({ name: 'run.progress', event });
});

test('a port in use is named', async () => {
  const { core, url, rendererFolder } = await serve();
  await expect(startServer(core, { port: Number(url.port), rendererFolder })).rejects.toThrow(
    `Port ${url.port} is in use`,
  );
});
