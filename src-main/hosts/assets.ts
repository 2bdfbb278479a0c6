import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { getMimeType } from 'hono/utils/mime';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Svelte and its component libraries position elements with style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The renderer's file at a URL's path, for either host. Nothing outside the folder is served. */
export async function serveAsset(folder: string, url: string): Promise<Response> {
  try {
    const { pathname } = new URL(url);
    const path = join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    if (path.startsWith(join(folder, sep))) {
      return new Response(await readFile(path), {
        headers: {
          'Content-Type': getMimeType(path) ?? 'application/octet-stream',
          'Content-Security-Policy': CONTENT_SECURITY_POLICY,
          'X-Content-Type-Options': 'nosniff',
          'Referrer-Policy': 'no-referrer',
          'Cache-Control': 'no-cache',
        },
      });
    }
  } catch {
    // A malformed or unreadable path gets the same answer as one outside the folder.
  }
  return new Response('Not found.', { status: 404 });
}
