export type { ChainAgreement } from './agreement.js';
export { profileRegression } from './profile-regression.js';
export { type ProfileSample, type SamplerDetails, sampleProfiles } from './sampler.js';
