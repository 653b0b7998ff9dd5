import { counted } from '@clustercert/core';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';

/** A text's lines, as many at a time as have arrived. */
export async function* lineRuns(text: AsyncIterable<string>, reading: Reading): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const chunk of text) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    if (unfinished.length > LIMITS.line) {
      throw reading.error(
        'too-large',
        `a line is over the limit of ${counted(LIMITS.line, 'character')}. Check that it is the right file.`,
      );
    }
    if (lines.length > 0) yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}

/** Reads the lines of a format in which a line that starts with % is a comment. */
export class Lines {
  /** The number of the line that was given last. */
  number = 0;
  /** How many characters have been passed. */
  characters = 0;
  private readonly runs: AsyncIterator<string[]>;
  private run: string[] = [];
  private at = 0;

  constructor(text: AsyncIterable<string>, reading: Reading) {
    this.runs = lineRuns(text, reading);
  }

  /** The next line that is at hand, trimmed. Blank lines are passed over, and comments unless they are `kept`. */
  take(kept = false): string | undefined {
    while (this.at < this.run.length) {
      const line = this.run[this.at++].trim();
      this.number++;
      this.characters += line.length + 1;
      if (line !== '' && (kept || line[0] !== '%')) return line;
    }
    return undefined;
  }

  /** Brings more lines to hand, once `take` has run out. False at the end of the file. */
  async refill(): Promise<boolean> {
    const next = await this.runs.next();
    [this.run, this.at] = [next.done ? [] : next.value, 0];
    return !next.done;
  }

  /** Like `take`, but undefined only at the end of the file. */
  async next(kept = false): Promise<string | undefined> {
    let line = this.take(kept);
    while (line === undefined && (await this.refill())) line = this.take(kept);
    return line;
  }
}
