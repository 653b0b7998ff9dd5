import { type CategoricalColumn, counted, quote, toCategorical } from '@clustercert/core';
import { mentions, namedAs } from '../names.js';
import { namesOf } from '../phrases.js';
import { excluding } from '../repairs.js';
import type { Check, Finding, Subject } from '../subject.js';
import { type Feature, isNumeric } from '../summary.js';
import { countsRows, namesIndividual } from './record-number.js';

const MOST_COLUMNS = 8;
const FEWEST_IDS = 5;

const namesVariable = mentions(`
  variables? var name key measure measurement metric indicator parameter attribute feature trait item question test
  analyte gene species taxon otu product term word time year month week day visit wave merkmal frage art espece especie`);
const namesValue = namedAs(
  'values? val answer response result rating score wert antwort valeur reponse valor respuesta valore',
);
const namesAmount = mentions('counts? freq abundance cover biomass reads umis? quantity qty anzahl');
const namesThing = mentions('species taxon otu asv product term word art espece especie');
/** R's `as.data.frame` writes a contingency table with this column. Its rows are cells, not measurements. */
const namesCellCount = namedAs('freq frequency');

/** Whether no pair of values comes twice, among enough rows that chance would have repeated one. */
function pairsAreUnique(ids: CategoricalColumn, names: CategoricalColumn): boolean {
  const size = ids.codes.length;
  const cells = ids.levels.length * names.levels.length;
  if (size > cells || (size * size) / cells < 10 || size < 1.5 * ids.levels.length) return false;
  const seen = new Set<number>();
  return ids.codes.every((id, row) => seen.add(id * names.levels.length + names.codes[row]).size > row);
}

/** Whether a column has one value for each level of `key`. */
function follows(feature: Feature, key: CategoricalColumn): boolean {
  const { codes } = toCategorical(feature);
  const first: number[] = [];
  return key.codes.every((level, row) => {
    first[level] ??= codes[row];
    return first[level] === codes[row];
  });
}

/** What the run needs once each pair that the file leaves out is a missing cell. */
function forAbsentPairs(
  { size, options }: Subject,
  ids: CategoricalColumn,
  names: CategoricalColumn,
  value: Feature,
): Record<string, unknown> {
  const { missing, dissimilarity } = options;
  const absent = ids.levels.length * names.levels.length - size;
  if (absent === 0 || missing === 'skip' || missing === 'zero' || !isNumeric(value)) return {};
  // Lists of what was found leave out what was not.
  if (value.least > 0 && (namesAmount(value.name) || namesThing(names.name))) return { missing: 'zero' };
  if (dissimilarity) return dissimilarity.allowsMissing ? {} : { missing: 'skip' };
  return absent * 2 < ids.levels.length ? { missing: 'skip' } : { dissimilarity: 'gower' };
}

function tryKeys(subject: Subject, id: Feature, name: Feature): Finding | undefined {
  const [ids, names] = [toCategorical(id), toCategorical(name)];
  if (ids.levels.length < FEWEST_IDS || names.levels.length < 2 || !pairsAreUnique(ids, names))
    return undefined;
  // A fact about each individual survives the pivot. A variable's unit or a row's number has no place after it.
  const rest = subject.features.filter((one) => one !== id && one !== name && !follows(one, ids));
  const [value, another] = rest.filter((one) => !follows(one, names) && !(isNumeric(one) && countsRows(one)));
  if (!value || another || !(isNumeric(value) || namesValue(value.name))) return undefined;
  if (namesCellCount(value.name) && !namesIndividual(id.name)) return undefined;
  const others = namesOf(rest.filter((feature) => feature !== value));
  return {
    columns: [id.name, name.name, value.name],
    evidence: `Columns ${quote(id.name)} and ${quote(name.name)} together identify each row, so the ${counted(subject.size, 'row')} seem to be measurements of ${counted(ids.levels.length, 'individual')} on ${counted(names.levels.length, 'variable')}.`,
    advice: `To give each ${quote(id.name)} one row, use`,
    repair: {
      ...(others.length > 0 && excluding(subject, others)),
      id: id.name,
      pivot: [name.name, value.name],
      ...forAbsentPairs(subject, ids, names, value),
    },
  };
}

/** A row for each individual and variable, as `melt` and `pivot_longer` write. */
export const longTable: Check = {
  code: 'long-table',
  final: true,
  find(subject) {
    const { size, features, options } = subject;
    if (options.pivot || options.input === 'table' || features.length > MOST_COLUMNS) return undefined;
    const keys = features.filter(({ whole, present }) => whole && present === size);
    const idLikeness = ({ name }: Feature): number =>
      Number(namesIndividual(name)) - Number(namesVariable(name));
    const ids = keys
      .filter((key) => !isNumeric(key) || key === features[0] || namesIndividual(key.name))
      .sort((first, second) => idLikeness(second) - idLikeness(first));
    const names = keys.filter((key) => !isNumeric(key) || namesVariable(key.name));
    for (const id of ids) {
      for (const name of names) {
        const finding = id !== name && tryKeys(subject, id, name);
        if (finding) return finding;
      }
    }
    return undefined;
  },
};
