import { createRandom } from '@clustercert/core';

/** The findings recorded at diagnosis. */
export const SYMPTOMS = [
  'fever',
  'rash',
  'jointPain',
  'swelling',
  'cough',
  'wheeze',
  'breathless',
  'chestPain',
  'nausea',
  'cramps',
  'bloating',
  'weightLoss',
];

/** Invented for this example. Each subtype favours four symptoms, and has its own chance of responding. */
const SUBTYPES = [
  { name: 'inflammatory', typical: SYMPTOMS.slice(0, 4), response: 0.85 },
  { name: 'respiratory', typical: SYMPTOMS.slice(4, 8), response: 0.5 },
  { name: 'digestive', typical: SYMPTOMS.slice(8), response: 0.15 },
];

/** Answers by column. Null was not recorded. */
export type Patient = Record<string, 'yes' | 'no' | null>;

/** Simulated patients, with the subtype that each was drawn from. None describes a real person. */
export function simulateCohort(size: number, seed: number): { patients: Patient[]; subtypes: string[] } {
  const random = createRandom(seed);
  const answer = (chance: number): 'yes' | 'no' | null => {
    if (random.uniform() < 0.05) return null;
    return random.uniform() < chance ? 'yes' : 'no';
  };
  const drawn = Array.from({ length: size }, (_, row) => SUBTYPES[row % SUBTYPES.length]);
  const patients = drawn.map(({ typical, response }) => ({
    ...Object.fromEntries(
      SYMPTOMS.map((symptom) => [symptom, answer(typical.includes(symptom) ? 0.8 : 0.15)]),
    ),
    responded: answer(response),
  }));
  return { patients, subtypes: drawn.map(({ name }) => name) };
}
