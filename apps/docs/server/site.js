import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const built = fileURLToPath(new URL('../dist', import.meta.url));

/**
 * Serves the built site as a plain static host would, under the base that it was built for.
 * VitePress's own preview cannot be kept to one interface.
 * @param {{ host?: string, port: number }} address By default only this machine can connect.
 * @returns {Promise<{ server: import('node:http').Server, home: string }>}
 */
export async function serveSite({ host = '127.0.0.1', port }) {
  const [, base = '/'] = readFileSync(`${built}/index.html`, 'utf8').match(/href="([^"]*)logo\.svg"/) ?? [];
  const files = sirv(built, { extensions: ['html'] });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    return files(request, response);
  });
  await once(server.listen(port, host), 'listening');
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { server, home: `http://${host.includes(':') ? `[${host}]` : host}:${address.port}${base}` };
}
