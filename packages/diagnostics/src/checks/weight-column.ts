import { counted, quote } from '@clustercert/core';
import { anyOf, mentions, namedAs } from '../names.js';
import { namesOf, roughly } from '../phrases.js';
import { excluding } from '../repairs.js';
import { type Check, isChosen, outerFeatures, type Subject } from '../subject.js';
import { evenSample, type Feature, isNumeric, type NumericFeature, varies } from '../summary.js';

const WEIGHT = anyOf('weights? wts? wgt wght gewicht poids pesos? pond');
const DESIGN = anyOf(`
  sampling sample samp survey svy design case person household hh respondent post_strat\\w* raking raked rake ipw iptw
  inverse_prob\\w* calibration analysis expansion non_response replicate rep freq frequency stichproben`);

const holdsWeight = namedAs(`.*${WEIGHT}.*`);
const namesWeightOfDesign = namedAs(`
  (?:.*\\s)?${DESIGN}_${WEIGHT}(?:_\\d+)? ${WEIGHT}_(?:${DESIGN}|factor|muestral|amostral|campionario|de_sondage)`);
const namesSamplingWeight = namedAs(`
  [padf]_weight ipw iptw fnlwgt finalwt perwt hhwt pspwght anweight wtssall llcpwt wt_(?:mec|int)_(?:\\d_yr|prp)
  gewichtung\\w* hochrechnungsfaktor ponderation ponderacion ponderador factor_(?:de_)?expansion ウェイト 权重`);
const namesAnyWeight = mentions(WEIGHT);
const namesWeighedThing = mentions('body birth dry wet fresh net gross kg g mg lbs? oz');
const namesCount = namedAs('freq count counts f_weight multiplicity n_(?:obs|rows|respondents)');
const mayNameCount = namedAs(`
  n frequency number num tally anzahl haufigkeit effectifs? frequence frecuencia frequencia frequenza recuento
  aantal частота 度数 件数 人数 频数`);
/** Beside these, a frequency is how often someone buys, or a pitch. */
const namesNeighbourOfRate = mentions('recency monetary amplitude wavelength');

/** Whether the other columns list different rows and, if `discrete`, combinations of a few values. */
function listsPatterns(count: Feature, { size, features }: Subject, discrete: boolean): boolean {
  const others = features.filter((feature) => feature !== count).slice(0, 100);
  if (others.some(({ name }) => namesNeighbourOfRate(name))) return false;
  const rows = Array.from(evenSample(size, 1000));
  const columns = others.map((one) => rows.map((row) => (isNumeric(one) ? one.values : one.codes)[row]));
  if (discrete && columns.some((cells) => new Set(cells).size > Math.min(30, size / 2))) return false;
  return new Set(rows.map((_, at) => columns.map((cells) => cells[at]).join())).size >= 0.9 * rows.length;
}

/** Whether the other columns are answers, of a few values each, among which a fraction is out of place. */
function amongAnswers(weight: Feature, { features }: Subject): boolean {
  const others = features.filter((feature) => feature !== weight);
  const answers = others.filter((one) => !isNumeric(one) || (one.whole && one.greatest - one.least <= 10));
  return answers.length >= Math.max(4, 0.75 * others.length);
}

function roleOf(feature: NumericFeature, subject: Subject): 'counts' | 'weights' | undefined {
  const { name, whole, mean } = feature;
  if (namesCount(name) && listsPatterns(feature, subject, !whole)) return whole ? 'counts' : 'weights';
  if (whole && mayNameCount(name) && listsPatterns(feature, subject, true)) return 'counts';
  // The last pattern takes milliseconds to compile, which the one before it spares most tables.
  if (namesSamplingWeight(name) || (holdsWeight(name) && namesWeightOfDesign(name))) return 'weights';
  // Sampling weights are commonly scaled to a mean or a sum of 1, which a body weight is not.
  if (!namesAnyWeight(name)) return undefined;
  if (Math.abs(mean - 1) < 0.03 || Math.abs(mean * subject.size - 1) < 0.01) return 'weights';
  // In a part of a survey, the mean has drifted from 1.
  const drifted = !whole && Math.abs(Math.log(mean)) < 0.4 && !namesWeighedThing(name);
  return drifted && amongAnswers(feature, subject) ? 'weights' : undefined;
}

/** Whether the run could take the column as weights. */
function takesWeights({ present }: Feature, { size, options }: Subject): boolean {
  const { counts, weights, partitioner, reduce } = options;
  const methods = [partitioner, reduce];
  return (
    !counts && !weights && present === size && methods.every((method) => !method || method.acceptsWeights)
  );
}

/** How much each row counts, taken as a feature of it. */
export const weightColumn: Check = {
  code: 'weight-column',
  find(subject) {
    const found = outerFeatures(subject)
      .filter(isNumeric)
      .filter((one) => one.least >= 0 && varies(one) && roleOf(one, subject) && !isChosen(subject, one));
    if (found.length === 0 || found.length === subject.features.length) return undefined;
    const [first] = found;
    const role = roleOf(first, subject) as string;
    const columns = namesOf(found);
    const meaning =
      role === 'counts'
        ? `the number of individuals that each row stands for, ${counted(Math.round(first.mean * first.present), 'individual')} in all`
        : `a sampling weight, from ${roughly(first.least)} to ${roughly(first.greatest)}`;
    const evidence = `Column ${quote(first.name)} looks like ${meaning}, but is used as a feature.`;
    if (!takesWeights(first, subject)) {
      const advice = 'This run cannot weigh the rows by it, so leave it out with';
      return { columns, evidence, advice, repair: excluding(subject, columns) };
    }
    const repair = { ...(found.length > 1 && excluding(subject, columns.slice(1))), [role]: first.name };
    return { columns, evidence, advice: 'Weigh the rows by it with', repair };
  },
};
