import { type ClustercertError, quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';
import { repeatedName } from './names.js';
import { fold } from './spelling.js';

const REPEATED = -1;

function positionsOf(names: readonly string[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [at, name] of names.entries()) positions.set(name, positions.has(name) ? REPEATED : at);
  return positions;
}

/** Whether an item of a list of columns could be a range or a pattern. */
export function isSelector(item: string): boolean {
  return /[:*?]/.test(item);
}

/** `*` stands for any text, and `?` for one character. */
function toPattern(item: string): RegExp {
  const escaped = item.replace(/[$()+.[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'su');
}

/** Finds the columns that a user names. `asker` is the option that names them, for messages. */
export class ColumnLookup {
  /** The user's spelling of each name that matched apart from case, width or Unicode form. */
  readonly respelled = new Map<number, string>();
  private readonly names: readonly string[];
  private readonly reading: Reading;
  private readonly exact: Map<string, number>;
  private folded: Map<string, number> | undefined;

  constructor(names: readonly string[], reading: Reading) {
    this.names = names;
    this.reading = reading;
    this.exact = positionsOf(names);
  }

  one(name: string, asker?: string): number {
    const at = this.find(name);
    if (at === undefined) throw this.unknown(name, asker);
    return at;
  }

  /** The columns of one item of a list: a name, a range, a pattern, or the stem of NAME_1, NAME_2 and so on. */
  many(item: string, asker?: string, skips: (at: number) => boolean = () => false): number[] {
    const at = this.find(item);
    if (at !== undefined) return [at];
    const found = (this.range(item) ?? this.matching(item)).filter((column) => !skips(column));
    if (found.length === 0) throw this.unknown(item, asker);
    return found;
  }

  private find(name: string): number | undefined {
    const exact = this.exact.get(name);
    if (exact === REPEATED) throw repeatedName(name, this.reading);
    if (exact !== undefined) return exact;
    this.folded ??= positionsOf(this.names.map(fold));
    const at = this.folded.get(fold(name));
    if (at === undefined || at === REPEATED) return undefined;
    this.respelled.set(at, name);
    this.reading.decide(`${quote(name)} taken to mean column ${quote(this.names[at])}`);
    return at;
  }

  private range(item: string): number[] | undefined {
    // The names at its ends may hold colons themselves.
    for (const { index } of item.matchAll(/:/g)) {
      const [from, to] = [this.find(item.slice(0, index)), this.find(item.slice(index + 1))];
      if (from === undefined || to === undefined) continue;
      return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => from + Math.sign(to - from) * step);
    }
    return undefined;
  }

  private matching(item: string): number[] {
    const where = (test: (name: string) => boolean): number[] =>
      [...this.names.keys()].filter((at) => test(this.names[at]));
    const [pattern, loose] = [toPattern(item), toPattern(fold(item))];
    if (!/[*?]/.test(item))
      return where((name) => /_\d+$/.test(name) && loose.test(fold(name.replace(/_\d+$/, ''))));
    const found = where((name) => pattern.test(name));
    return found.length > 0 ? found : where((name) => loose.test(fold(name)));
  }

  private unknown(name: string, asker: string | undefined): ClustercertError {
    const plain = (text: string): string => fold(text).replace(/[\s_.-]/g, '');
    const near = this.names.filter((other) => plain(other) === plain(name));
    let offer = `The columns are ${quoteList(this.names, 12)}.`;
    if (near.length > 0) offer = `Did you mean ${near.slice(0, 3).map(quote).join(' or ')}?`;
    else if (this.reading.assumedEncoding && /\P{ASCII}/u.test(name)) {
      offer += ` The text was read as ${this.reading.assumedEncoding}. If that is wrong, give ${option('encoding')}.`;
    }
    return this.reading.error(
      'unknown-column',
      `there is no column ${quote(name)}${asker ? ` for ${option(asker)}` : ''}. ${offer}`,
    );
  }
}
