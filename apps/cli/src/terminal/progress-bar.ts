import type { Progress } from '@clustercert/core';

/** Where progress is shown. A terminal gets a bar that redraws itself; a log gets a line now and then. */
export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

export interface ProgressBar {
  /** Returns the seconds that the stage has left, once there is enough to go on. */
  update(progress: Progress): number | undefined;
  /** Removes the bar, so that other text can be written. */
  clear(): void;
}

const BAR_WIDTH = 24;
const MILLISECONDS = { terminal: { first: 500, every: 100 }, log: { first: 3000, every: 10_000 } };

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function createProgressBar(screen: Screen, now: () => number = () => performance.now()): ProgressBar {
  const { first, every } = MILLISECONDS[screen.isTTY ? 'terminal' : 'log'];
  let nextDraw = now() + first;
  let start = { stage: '', share: 0, time: 0 };
  let drawn = false;
  return {
    update({ stage, done, total }) {
      const [time, share] = [now(), total > 0 ? Math.min(1, done / total) : 0];
      if (stage !== start.stage || share < start.share) start = { stage, share, time };
      const elapsed = time - start.time;
      const left =
        share > start.share && elapsed >= 300
          ? ((1 - share) * elapsed) / (share - start.share) / 1000
          : undefined;
      if (time < nextDraw) return left;
      nextDraw = time + every;
      const status = `${Math.floor(share * 100)}%${left === undefined ? '' : `, ${duration(left)} left`}`;
      if (screen.isTTY) {
        const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
        screen.write(`\r${`${stage} ${bar} ${status}`.slice(0, (screen.columns || 80) - 1)}\x1b[K`);
        drawn = true;
      } else screen.write(`${stage}: ${status}\n`);
      return left;
    },
    clear() {
      if (drawn) screen.write('\r\x1b[K');
      drawn = false;
    },
  };
}
