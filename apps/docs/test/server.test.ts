import { expect, it, onTestFinished } from 'vitest';
import { serveSite } from '../server/site.js';

it.each([
  [undefined, '127.0.0.1'],
  ['127.0.0.2', '127.0.0.2'],
])('with the host %s, the site is served on %s alone', async (host, address) => {
  const { server, home } = await serveSite({ host, port: 0 });
  onTestFinished(() => void server.close());
  expect(server.address()).toMatchObject({ address });
  expect(await (await fetch(home)).text()).toContain('clustercert');
});
