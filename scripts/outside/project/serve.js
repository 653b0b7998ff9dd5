// Usage: node serve.js dev|preview. Prints the address, and serves until it is stopped.
import { createServer, preview } from 'vite';

const local = { host: '127.0.0.1', port: 0 };
const server =
  process.argv[2] === 'dev'
    ? await (await createServer({ logLevel: 'error', server: local })).listen()
    : await preview({ logLevel: 'error', preview: local });
console.log(server.resolvedUrls.local[0]);
