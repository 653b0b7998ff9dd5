import { quote } from '@clustercert/core';
import { mentions } from '../names.js';
import { excluding } from '../repairs.js';
import { type Check, formulaOf } from '../subject.js';
import { isNumeric, type NumericFeature, varies } from '../summary.js';

const namesLatitude = mentions(
  'lat latitude latitud latitudine breitengrad breedtegraad широта 緯度 纬度 위도',
);
const namesLongitude = mentions(
  'lon lng long longitude longitud longitudine langengrad lengtegraad долгота 経度 经度 경도',
);

const ON_A_PLANE = new Set([
  'euclidean',
  'squaredEuclidean',
  'manhattan',
  'gower',
  'cosine',
  'chord',
  'chebyshev',
]);

function variance(features: readonly NumericFeature[]): number {
  return features.reduce((sum, { spread }) => sum + spread * spread, 0);
}

/** Degrees of latitude and longitude, taken as if the Earth were flat. */
export const coordinates: Check = {
  code: 'coordinates',
  find(subject) {
    const { features, options } = subject;
    if (options.reduce || features.length > 20 || !ON_A_PLANE.has(formulaOf(subject))) return undefined;
    const numeric = features.filter(isNumeric);
    const degrees = numeric.filter((one) => varies(one) && one.least >= -180 && one.greatest <= 360);
    const latitude = degrees.find((one) => one.least >= -90 && one.greatest <= 90 && namesLatitude(one.name));
    const longitude = degrees.find((one) => one !== latitude && namesLongitude(one.name));
    if (!latitude || !longitude) return undefined;
    // As two features among others, rough positions are a fair choice unless they decide the distance.
    const unscaled = !options.scale && numeric.length === features.length;
    const decisive = unscaled && variance([latitude, longitude]) > variance(numeric) / 2;
    if (features.length > 2 && !decisive) return undefined;
    const columns = [latitude.name, longitude.name];
    const others = subject.given.filter((name) => !columns.includes(name));
    // haversine goes by the columns' order when it does not know their names.
    const choice = options.columns
      ? others.length > 0 && excluding(subject, others)
      : subject.given.join() !== columns.join() && { columns };
    const wraps = longitude.least < -170 && longitude.greatest > 170;
    const flaw = wraps
      ? 'places on either side of the 180th meridian seem far apart'
      : 'a degree of longitude counts the same at every latitude';
    return {
      columns,
      evidence: `Columns ${quote(latitude.name)} and ${quote(longitude.name)} look like latitude and longitude, but are measured as if on a plane, so ${flaw}.`,
      advice: `To measure kilometres on the globe${features.length > 2 ? ' from these two alone' : ''}, use`,
      repair: {
        ...choice,
        ...(options.scale && { scale: false }),
        dissimilarity: 'haversine',
      },
    };
  },
};
