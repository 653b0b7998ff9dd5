import { sampleProfiles } from '@clustercert/profile-regression';

const answers = ['yyy', 'yyn', 'nny', 'nnn'].map((row) => [...row]);
const { sweeps } = await sampleProfiles(answers, { seed: 7 });

const together = sweeps.filter((labels) => labels[0] === labels[1]);
console.log((together.length / sweeps.length).toFixed(1)); // → 0.3
