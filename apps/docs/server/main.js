// Usage: npm run docs -- [--port N] [--host ADDRESS]
import { parseArgs } from 'node:util';
import { serveSite } from './site.js';

try {
  const { values } = parseArgs({
    options: { host: { type: 'string' }, port: { type: 'string', default: '4173' } },
  });
  const { home } = await serveSite({ host: values.host, port: Number(values.port) });
  console.log(`The manual and the playground are at ${home}`);
} catch (error) {
  console.error(
    `Cannot serve the site: ${/** @type {Error} */ (error).message}\nUsage: npm run docs -- [--port N] [--host ADDRESS]`,
  );
  process.exitCode = 2;
}
