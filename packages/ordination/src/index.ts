export { mca } from './mca.js';
export { pca } from './pca.js';
export {
  type PrincipalCoordinates,
  type PrincipalCoordinatesOptions,
  principalCoordinates,
} from './principal-coordinates.js';
