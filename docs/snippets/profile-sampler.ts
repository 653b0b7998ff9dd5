import { sampleProfiles } from '@clustercert/profile-regression';

const rows = [
  { smoker: 'yes', cough: 'yes', pressure: 152 },
  { smoker: 'yes', cough: null, pressure: 148 },
  { smoker: 'no', cough: 'no', pressure: 118 },
  { smoker: 'no', cough: 'no', pressure: null },
];
const { sweeps, details } = await sampleProfiles(rows, { outcome: 'pressure', seed: 7 });

const together = sweeps.filter((labels) => labels[0] === labels[1]).length / sweeps.length;
console.log(together, details.converged);
