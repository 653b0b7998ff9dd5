import { anyOf, mentions, namedAs, namesQuantity } from '../names.js';
import { columnsThat, namesOf, them } from '../phrases.js';
import { excluding } from '../repairs.js';
import { type Check, isChosen, outerFeatures, type Subject } from '../subject.js';
import { isNumeric, type NumericFeature, sampleCells, varies, widest } from '../summary.js';

const FEWEST_ROWS = 10;
const NEARLY_ALL = 0.85;
/** How many times the standard deviation of every other column is "far more spread". */
const FAR_WIDER = 30;

const INDIVIDUAL = anyOf(`
  record row case obs observation sample specimen subject subj patient participant respondent resp person individual
  customer cust client user member student employee emp account acct order invoice ticket household site store entry
  kunden? proband(?:en)? patienten teilnehmer cliente paciente sujeto registro dossier`);

const namesId = mentions(`id ids uid uuid pid identifier identifiant identificador ${INDIVIDUAL}id`);
const namesKey = namedAs(`
  ${INDIVIDUAL} #.* .*# index idx (?:row|${INDIVIDUAL})_(?:index|idx|names?) unnamed_\\d+ rowname
  .*\\b(?:no|nr|num|number|code|key|serial|ref|reference|barcode|accession|seq|seqn|mrn|ssn|sku|eid|tag|zip|postcode)
  ${INDIVIDUAL}(?:no|nr|num|number|code|key) .*(?:nummer|nr|kennung) (?:numero|num|no|n|nro)_(?:de_|du_|di_)?${INDIVIDUAL}
  numero (?:codigo|codice|cod|code|matricule|matricula|folio|номер|код)(?:\\s.*)? .*(?:番号|编号|編號|序号|学号|번호|コード)`);
const namesCount = mentions('copy atomic wave mach reynolds cell chromosome of');

/** Whether a name says that its column tells individuals apart. */
export function namesIndividual(name: string): boolean {
  return namesId(name) || (namesKey(name) && !namesCount(name));
}

function share(cells: readonly number[], test: (cell: number, at: number) => boolean): number {
  return cells.filter(test).length / cells.length;
}

function nearlyDistinct(feature: NumericFeature): boolean {
  if (feature.greatest - feature.least + 1 < NEARLY_ALL * feature.present) return false;
  const cells = sampleCells(feature);
  return new Set(cells).size >= NEARLY_ALL * cells.length;
}

/** Whether it holds each number of a range once, in any order, and is no run of years or sizes. */
export function countsRows({ name, values, present, least, greatest, mean }: NumericFeature): boolean {
  if (present < FEWEST_ROWS || greatest - least + 1 !== present) return false;
  if (Math.abs(mean - (least + greatest) / 2) > 1e-6) return false;
  const years = least >= 1700 && greatest <= 2100;
  // A short run that starts elsewhere is as likely the steps of an experiment.
  const offset = !years && (present >= 30 || least > 100) && !namesQuantity(name);
  return (least <= 1 || offset) && new Set(values).size >= present;
}

/** Spread alone does not tell a key from an income. A key also comes first, or in order, or fills its range. */
function behavesAsKey(feature: NumericFeature, { features }: Subject): boolean {
  const { name, least, greatest, spread } = feature;
  if (namesQuantity(name) || !nearlyDistinct(feature)) return false;
  const cells = sampleCells(feature);
  if (cells.length < FEWEST_ROWS || share(cells, (cell) => cell % 10 === 0) > 0.5) return false;
  const ascending = share(cells, (cell, at) => at === 0 || cell >= cells[at - 1]) >= 0.9;
  // A uniform distribution has a standard deviation of 0.29 of its range.
  const flat = String(least).length === String(greatest).length && spread > 0.25 * (greatest - least);
  return feature === features[0] || ascending || (flat && least >= 10_000);
}

/** R's read.csv calls a column of row numbers X. Those of a subset have gaps, but still rise. */
function holdsRowNumbers(feature: NumericFeature, { features }: Subject): boolean {
  if (feature !== features[0] || !/^X(?:\.1)?$/.test(feature.name) || feature.present < FEWEST_ROWS)
    return false;
  const rising = sampleCells(feature).every((cell, at, cells) => at === 0 || cell > cells[at - 1]);
  return rising && !features.some(({ name }) => /^y$/i.test(name));
}

/** A number that names the row, taken as a measurement. */
export const recordNumber: Check = {
  code: 'record-number',
  find(subject) {
    const numeric = subject.features.filter(isNumeric);
    const eligible = outerFeatures(subject)
      .filter(isNumeric)
      .filter((one) => one.whole && one.least >= 0 && varies(one));
    const named = eligible.filter(
      (one) =>
        countsRows(one) ||
        holdsRowNumbers(one, subject) ||
        (namesId(one.name) && !/\d$/.test(one.name) && one.greatest > 1) ||
        (one.present >= 5 && namesIndividual(one.name) && nearlyDistinct(one)),
    );
    const [first, next] = widest(
      numeric.filter((one) => !named.includes(one)),
      2,
    );
    const alone = subject.features.length - named.length < 2;
    const wide =
      !alone &&
      eligible.includes(first) &&
      first.spread > FAR_WIDER * Math.max(1, next?.spread ?? 0) &&
      behavesAsKey(first, subject);
    const found = eligible.filter(
      (one) => (named.includes(one) || (wide && one === first)) && !isChosen(subject, one),
    );
    if (found.length === 0 || found.length === subject.features.length) return undefined;
    const columns = namesOf(found);
    const [{ least, greatest }] = found;
    const range = found.length === 1 ? ` from ${least} to ${greatest}` : '';
    const distinct = found.every(nearlyDistinct) ? ' that hardly ever repeat' : '';
    return {
      columns,
      evidence: `${columnsThat(columns, 'looks like a record number', 'look like record numbers')}, with whole numbers${range}${distinct}, but the distance takes ${them(columns)} as measured.`,
      advice: `Leave ${them(columns)} out with`,
      repair: excluding(subject, columns),
    };
  },
};
