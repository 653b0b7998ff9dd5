import type { Details } from '@clustercert/core';

/** A relative path looks like `mg/dl` or `CD4+/CD25`, so it counts only if it ends in one of these. */
const EXTENSIONS =
  'csv|tsv|tab|txt|data?|json|jsonl|ndjson|xlsx|xlsm|npy|h5ad|parquet|sav|arff|mtx|phy|phylip|dist|gz|html|svg|[cm]?[jt]s';
const WORD_START = String.raw`(?<=^|[\s"'\`=(,:[])`;
const ROOT = String.raw`(?:(?:file:/*|~\w*|\.{1,2}|[a-z]:|\\+[^\s\\/"']+)[\\/]|/)`;
const FILE = String.raw`[^\s\\/"']*\.(?:${EXTENSIONS})(?![\w\\/])`;

/** Each matches the folders of a path, up to its last separator. */
const FOLDERS = [
  // In quotes, a path may hold spaces. One that was shortened may end within a folder's name.
  `(?<=")${ROOT}[^"]*(?=…")`,
  String.raw`(?<=")${ROOT}[^"]*[\\/](?=[^"]*")`,
  String.raw`(?<=(?:^|[\s=])')${ROOT}(?:[^']|'\\'')*[\\/](?!'')(?=[^']*')`,
  String.raw`(?<=(?:^|[\s=])(["']))(?:(?!\1).)*[\\/](?=[^\\/"']*\.(?:${EXTENSIONS})\1)`,
  // Without quotes, spaces are crossed only on the way to a file, and never into a flag.
  String.raw`${WORD_START}${ROOT}(?=\S)(?:(?! -|\.(?:${EXTENSIONS})\s)[^"\n])*?[\\/](?=${FILE})`,
  String.raw`${WORD_START}${ROOT}(?:[^\s"']*[\\/])?(?=[^\s"'\\/])`,
  String.raw`${WORD_START}[^\s"'\`=(,:[]*[\\/](?=${FILE})`,
].map((pattern) => new RegExp(pattern, 'gi'));

/** The files that a run's `source` names. Their paths are known, so they are found whatever they look like. */
function sourcePaths(source: Details = {}): string[] {
  return Object.entries(source)
    .flatMap(([key, value]) => (/(file|path|model|shard)s?$/i.test(key) ? [value].flat() : []))
    .filter((path) => typeof path === 'string')
    .sort((first, second) => second.length - first.length);
}

/** A copy of plain data in which every path is cut down to its file's name. */
export function withoutFolders<Data>(data: Data, source?: Details): Data {
  const paths = sourcePaths(source);
  const cut = (text: string): string => {
    if (!/[\\/]/.test(text)) return text;
    let rest = text;
    for (const path of paths) rest = rest.replaceAll(path, () => path.replace(/^.*[\\/]/s, ''));
    for (const folders of FOLDERS) rest = rest.replace(folders, '');
    return rest;
  };
  return JSON.parse(JSON.stringify(data), (_, value) => (typeof value === 'string' ? cut(value) : value));
}

/** A run's record without its `source`, and with no folder in its methods' options. Column names stay whole. */
export function shareableRecord<Run extends { source?: Details; columns: readonly string[] }>(run: Run): Run {
  const { source, columns, ...rest } = run;
  return { ...withoutFolders(rest, source), columns } as Run;
}
