import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { deadLinks } from '../.vitepress/dead-links.js';

function check(link) {
  const folder = mkdtempSync(join(tmpdir(), 'clustercert-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'index.html'), `<h1 id="top">Home</h1><a class="link" href="${link}">Go</a>`);
  writeFileSync(join(folder, 'start.html'), '<h2 id="install">Install</h2>');
  return deadLinks(folder, '/docs/');
}

describe('the check of links after a build', () => {
  it.each([
    '/docs/',
    '#top',
    './start.html#install',
    '/docs/start.html?sample=iris',
    'https://example.org/gone',
  ])('passes %s', (link) => expect(check(link)).toEqual([]));

  it.each([
    ['a missing page', '/docs/finish.html'],
    ['a missing heading', '/docs/start.html#top'],
    ['a link that forgets the base', '/start.html'],
  ])('names %s, and the page that links to it', (_, link) => {
    expect(check(link)).toEqual([`${link}, linked from /docs/index.html`]);
  });
});
