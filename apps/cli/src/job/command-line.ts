import { kebabCase } from '@clustercert/core/internal';
import { printable } from '@clustercert/io';
import type { SideRole } from './settings.js';

/** The options whose flags have other names. The last two are functions, which commands stand for. */
const FLAGS: Readonly<Record<string, string>> = {
  k: '-k',
  dissimilarity: '--distance',
  scenarios: '--scenario',
  kept: '--keep',
  createModel: 'score --save-model',
  assessShard: 'score --shard',
};

/** The options that a second file has of its own, beside `column`. */
const OVERRIDES = new Set(
  'layout encoding delimiter decimal header headerRows skipRows skipFooter sheet matrix na exactText'.split(
    ' ',
  ),
);

/** A word, quoted for a POSIX shell if it needs to be. Control characters are spelled out, as in `$'a\012b'`. */
export function shellWord(word: string): string {
  if (/^(?!=)[\w@%+=:,./-]+$/.test(word)) return word;
  if (printable(word) === word) return `'${word.replaceAll("'", "'\\''")}'`;
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const spelled = [...word].map((character) =>
    printable(character) === character && !"'\\".includes(character)
      ? character
      : Array.from(new TextEncoder().encode(character), octal).join(''),
  );
  return `$'${spelled.join('')}'`;
}

/** `A,B`. An item that holds a comma goes in double quotes, where `""` stands for one, as in CSV. */
export function splitList(text: string): string[] {
  return [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"|([^,]+))/g)].map(
    ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare.trim(),
  );
}

/** Items joined by commas. One that would be split or trimmed goes in double quotes, as in CSV. */
export function joinList(items: readonly unknown[]): string {
  const write = (item: string): string =>
    /,|^["\s]|\s$/.test(item) ? `"${item.replaceAll('"', '""')}"` : item;
  return items.map((item) => (item === '' && items.length > 1 ? '""' : write(String(item)))).join();
}

/** An option as the arguments that give it. */
export function flagArguments(name: string, value: unknown): string[] {
  const flag = FLAGS[name] ?? `--${value === false ? 'no-' : ''}${kebabCase(name)}`;
  if (value === undefined || typeof value === 'boolean') return [flag];
  const text = Array.isArray(value) ? joinList(value) : String(value);
  // Apart from its flag, a value such as -V would be taken for a flag of its own.
  return /^-[^\d.]/.test(text) ? [`${flag}=${text}`] : [flag, text];
}

function sideArguments(name: string, value: unknown, file: SideRole): string[] {
  if (name === 'column') return flagArguments(`${file}Column`, value);
  if (!OVERRIDES.has(name) && !(name === 'id' && value === false)) return flagArguments(name, value);
  const item = kebabCase(name);
  const items =
    typeof value === 'boolean'
      ? [value ? item : `no-${item}`]
      : [value ?? 'VALUE'].flat().map((one) => `${item}=${Array.isArray(value) ? joinList([one]) : one}`);
  return flagArguments(`${file}Format`, items);
}

/** An option as a flag that can be pasted into a shell. */
export function asFlag(name: string, value: unknown, file?: SideRole): string {
  const [flag, ...rest] = file ? sideArguments(name, value, file) : flagArguments(name, value);
  return [flag.includes('=') ? shellWord(flag) : flag, ...rest.map(shellWord)].join(' ');
}

/** The command that these arguments make. */
export function commandLine(argv: readonly string[]): string {
  return ['clustercert', ...argv.map(shellWord)].join(' ');
}
