import { assess, createModel, predict } from '@clustercert/core';
import { pam } from '@clustercert/partitioners';
import { profileRegression } from '@clustercert/profile-regression';
import { silhouette } from '@clustercert/scorers';
import { type Patient, SYMPTOMS, simulateCohort } from './cohort.js';

const percent = (share: number | null): string => (share === null ? '-' : `${Math.round(100 * share)}%`);
const symptomsOf = (patient: Patient): string =>
  SYMPTOMS.filter((name) => patient[name] === 'yes').join(', ');

const { patients, subtypes } = simulateCohort(150, 1);
console.log(`SIMULATED DATA: ${patients.length} invented patients, of no clinical meaning.`);

// The response to treatment helps to shape the clusters, but is no covariate.
const result = await assess(patients, {
  dissimilarity: profileRegression({ outcome: 'responded' }),
  partitioner: pam(),
  k: 3,
  scorer: silhouette(),
  // Known only because the data are simulated. It is used to judge the clusters, not to find them.
  truth: subtypes,
});
for (const warning of result.warnings) console.warn(warning);
console.log(`Independent chains ${result.method.dissimilarity?.details?.converged ? 'agree' : 'disagree'}.`);
console.log(`Patients outside their subtype's cluster: ${result.summary.truth?.misclassified}.`);

console.log('\nClusters');
for (const { name, size, meanCertainty } of result.summary.clusters) {
  const members = patients.filter((_, row) => result.rows[row].cluster === name);
  const common = SYMPTOMS.filter(
    (symptom) => members.filter((one) => one[symptom] === 'yes').length > size / 2,
  );
  const known = members.filter(({ responded }) => responded !== null);
  const response = known.filter(({ responded }) => responded === 'yes').length / known.length;
  console.log(
    `  ${name}: ${size} patients, certainty ${percent(meanCertainty)}, response ${percent(response)}; ${common.join(', ')}`,
  );
}

console.log(`\nAmbiguous patients (certainty under ${percent(result.summary.threshold)})`);
for (const [row, { id, cluster, certainty, runnerUp, ambiguous }] of result.rows.entries()) {
  if (!ambiguous) continue;
  console.log(
    `  ${id.padStart(3)}: cluster ${cluster} at ${percent(certainty)}, or else ${runnerUp}; ${symptomsOf(patients[row])}`,
  );
}

// Someone who has just been diagnosed has no outcome yet.
const newcomer: Patient = {
  ...Object.fromEntries(SYMPTOMS.map((symptom) => [symptom, 'no'])),
  fever: 'yes',
  rash: 'yes',
  cough: 'yes',
  wheeze: 'yes',
  weightLoss: null,
};
const prediction = await predict(createModel(result), [newcomer]);
console.log(`\nA new patient with ${symptomsOf(newcomer)}`);
for (const [at, probability] of (prediction.rows[0].probabilities ?? []).entries()) {
  console.log(`  cluster ${prediction.clusters[at]}: ${percent(probability)}`);
}
