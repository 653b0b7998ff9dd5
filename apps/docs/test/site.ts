import type { Server } from 'node:http';
import { type Browser, launchChromium, type Page, visit } from '@clustercert/fixtures/browser';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { serveSite } from '../server/site.js';

type Open = (path: string, options?: Parameters<typeof visit>[2]) => Promise<Page>;

/**
 * Serves the built site. A test that opens a page fails on any console error or outside request.
 */
export function useSite(): Open {
  let server: Server;
  let browser: Browser;
  let home: string;
  beforeAll(async () => {
    ({ server, home } = await serveSite({ port: 0 }));
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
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
