import { evenlySpaced } from './thinning.js';

/** Round numbers within a decade, from the finest steps to the coarsest. */
const LADDERS = [
  [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9],
  [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
  [1, 1.5, 2, 3, 5, 7],
  [1, 2, 5],
];
const MOST_POWERS = 2e7;
const MOST_STOPS = 70;

/** The slider's exponents, ascending: the run's own among round numbers, fewer of them when the data is large. */
export function sliderExponents(exponent: number, cells: number): number[] {
  const [lowest, highest] = [Math.min(0.2, exponent / 3), Math.max(20, exponent * 3)];
  const decades: number[] = [];
  const top = Math.min(308, Math.log10(highest));
  for (let decade = Math.max(-308, Math.floor(Math.log10(lowest))); decade <= top; decade++)
    decades.push(decade);
  const choices = LADDERS.map((ladder) =>
    decades
      .flatMap((decade) => ladder.map((step) => Number(`${step}e${decade}`)))
      .filter((value) => value >= lowest && value <= highest),
  );
  const affordable = choices.find(({ length }) => length <= Math.min(MOST_STOPS, MOST_POWERS / cells));
  const round = evenlySpaced(affordable ?? choices[choices.length - 1], MOST_STOPS);
  return [...new Set([...round, exponent])].sort((first, second) => first - second);
}
