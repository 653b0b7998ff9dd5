import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { type Browser, launchChromium, type Page, visit } from '@clustercert/fixtures/browser';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const built = fileURLToPath(new URL('../dist', import.meta.url));

type Open = (path: string, options?: Parameters<typeof visit>[2]) => Promise<Page>;

/**
 * Serves the built site as a plain static host would, under the base that it was built for.
 * A test that opens a page fails on any console error or outside request.
 */
export function useSite(): Open {
  const server = createServer();
  let browser: Browser;
  let home: string;
  beforeAll(async () => {
    const [, base] = readFileSync(`${built}/index.html`, 'utf8').match(/href="([^"]*)logo\.svg"/) ?? [];
    const files = sirv(built, { extensions: ['html'] });
    server.on('request', (request, response) => {
      if (!request.url?.startsWith(base)) return response.writeHead(404).end();
      request.url = request.url.slice(base.length - 1);
      files(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    home = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
  return async (path, options) => {
    const { page, problems } = await visit(browser, home + path, options);
    onTestFinished(async () => {
      await page.context().close();
      expect(problems).toEqual([]);
    });
    // The markup is there before the script that makes it work.
    await page.waitForFunction(() => '__vue_app__' in (document.getElementById('app') ?? {}));
    return page;
  };
}
