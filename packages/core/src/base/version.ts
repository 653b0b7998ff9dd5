/** The release, recorded in every result. `npm run release:version` keeps it in step with package.json. */
export const VERSION = '0.1.0';
