import { quote, quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../../reading.js';
import type { Hdf5File } from './hdf5.js';
import type { ValueType } from './values.js';

/** Where a matrix with a row for each cell is stored. */
export interface Place {
  /** What users call it: X, X_pca, counts, raw. */
  readonly name: string;
  /** With its group, for when two have one name: layers/counts. */
  readonly fullName: string;
  readonly path: string;
  /** Before anndata 0.7, `obsm` is one dataset with a member for each matrix. */
  readonly member?: ValueType;
  /** The frame that names its columns, if one does. */
  readonly variables?: string;
}

export function listMatrices(file: Hdf5File): Place[] {
  const inGroup = (group: string, variables?: string): Place[] =>
    file
      .members(group)
      .map((name) => ({ name, fullName: `${group}/${name}`, path: `${group}/${name}`, variables }));
  const members = file.kind('obsm') === 'dataset' ? (file.describe('obsm').compound_type?.members ?? []) : [];
  const whole = [
    { name: 'X', fullName: 'X', path: 'X', variables: 'var' },
    { name: 'raw', fullName: 'raw/X', path: 'raw/X', variables: 'raw/var' },
    { name: 'raw', fullName: 'raw/X', path: 'raw.X', variables: 'raw.var' },
  ];
  return [
    ...whole.filter(({ path }) => file.kind(path)),
    ...inGroup('obsm'),
    ...members.map((member) => ({
      name: member.name,
      fullName: `obsm/${member.name}`,
      path: 'obsm',
      member,
    })),
    ...inGroup('layers', 'var'),
    ...inGroup('obsp', 'obs'),
  ];
}

/** For each matrix, the shortest name that chooses it. */
export function matrixNames(places: readonly Place[]): string[] {
  return places.map((place) =>
    places.some((other) => other !== place && other.name === place.name) ? place.fullName : place.name,
  );
}

/** The matrix that the `matrix` option names, or by default `X_pca` if there is one, else `X`. */
export function chooseMatrix(places: readonly Place[], reading: Reading): Place {
  const { matrix: given } = reading.options;
  const name = given ?? (places.some(({ fullName }) => fullName === 'obsm/X_pca') ? 'obsm/X_pca' : 'X');
  const exact = places.find(({ fullName }) => fullName === name.replace('.', '/') || fullName === name);
  const found = exact ? [exact] : places.filter((place) => place.name === name);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    throw reading.error(
      'ambiguous-input',
      `several matrices are named ${quote(name)}. Set ${option('matrix')} to one of ${quoteList(found.map(({ fullName }) => fullName))}.`,
    );
  }
  const choices = quoteList(matrixNames(places), 20);
  const repair =
    places.length > 0 ? `Set ${option('matrix')} to one of ${choices}.` : 'Save the file with one.';
  throw reading.error(
    given === undefined ? 'invalid-data' : 'invalid-option',
    `there is no matrix ${quote(name)}. ${repair}`,
  );
}
