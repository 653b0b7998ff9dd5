import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'https://site.invalid';

function attributes(html: string, names: string): string[] {
  const pattern = new RegExp(`<[a-z][^<>]*?\\s(?:${names})="([^"]*)"`, 'g');
  return Array.from(html.matchAll(pattern), ([, value]) => value);
}

/**
 * The links of a built site that lead to no file or no heading. VitePress checks only the links in Markdown
 * to other pages, which leaves out fragments, the sidebar and the home page's buttons.
 */
export function deadLinks(folder: string, base: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => {
    const html = file.endsWith('.html') ? readFileSync(join(folder, file), 'utf8') : '';
    return { path: base + file.replaceAll(sep, '/'), html };
  });
  const ids = new Map(files.map(({ path, html }) => [path, new Set(attributes(html, 'id'))]));
  const dead = new Map<string, string>();
  for (const { path, html } of files) {
    for (const link of attributes(html, 'href|src')) {
      const { origin, pathname, hash } = new URL(link, ORIGIN + path);
      if (origin !== ORIGIN) continue;
      const target = ids.get(decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
      const found = target && (hash === '' || target.has(decodeURIComponent(hash.slice(1))));
      if (!found) dead.set(pathname + hash, path);
    }
  }
  return Array.from(dead, ([link, page]) => `${link}, linked from ${page}`);
}
