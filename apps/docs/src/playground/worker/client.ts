import type { Answer, JobName, News, Reply, Request } from './messages.js';

/** Runs one job at a time, off the page's thread. */
export interface Client {
  ask<Name extends JobName>(request: Request<Name>, run: Watch): Promise<Answer<Name>>;
  close(): void;
}

export interface Watch {
  readonly signal: AbortSignal;
  onNews(news: News): void;
}

export function createClient(): Client {
  let worker: Worker | undefined;
  const close = (): void => {
    worker?.terminate();
    worker = undefined;
  };
  const ask = <Name extends JobName>(
    request: Request<Name>,
    { signal, onNews }: Watch,
  ): Promise<Answer<Name>> => {
    const settled = new AbortController();
    return new Promise<Answer<Name>>((resolve, reject) => {
      signal.throwIfAborted();
      const untilSettled = { signal: settled.signal };
      // Ending the worker stops it at once, wherever it is, and gives its memory back.
      const abandon = (reason: unknown): void => {
        close();
        reject(reason);
      };
      const receive = ({ data }: MessageEvent<Reply<Name>>): void => {
        if ('answer' in data) resolve(data.answer);
        else if ('error' in data) reject(new Error(data.error));
        else onNews(data);
      };
      const fail = (): void =>
        abandon(new Error('The playground could not start. Reload the page, and try again.'));
      worker ??= new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });
      worker.addEventListener('message', receive, untilSettled);
      worker.addEventListener('error', fail, untilSettled);
      signal.addEventListener('abort', () => abandon(signal.reason), untilSettled);
      worker.postMessage(request);
    }).finally(() => settled.abort());
  };
  return { ask, close };
}
