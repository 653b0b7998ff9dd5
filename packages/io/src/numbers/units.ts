import { looksNumeric, narrow } from './parse.js';

const CURRENCY = String.raw`[A-Z]{0,3}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|BRL|Rs\.?|kr\.?|zł|Kč|円|元`;
const NUMBER = String.raw`[.,]?\d(?:[\d.,'’\s]{0,30}\d)?(?:[eE][+-]?\d+)?`;
const UNIT = String.raw`[%‰°\p{L}\p{Sc}][%°\p{L}\p{Sc}\d/²³^·.]{0,15}`;
const QUANTITY = new RegExp(
  `^([+−-]?)(?:(${CURRENCY})\\s?([+−-]?)(${NUMBER})|(${NUMBER})(\\s?)(${UNIT}))$`,
  'u',
);
const MONEY = new RegExp(`^(?:${CURRENCY})$`, 'u');

const MEASURES = [
  '[%‰]|°[cf]?|[℃℉]|deg|[歳岁人件回個分秒]',
  '[kcdmnµμu]?(?:m|g|l|s|mol)[23²³]?|[kmg]?(?:hz|pa|wh)|[kmg]w|k(?:j|cal)|[kmgt]b|mmhg|bpm|rpm|pp[mb]|mph|db|iu',
  'lb|oz|ft|in|mi|yd|ha|hp|cc|cal|h|hr|min|sec|d|wk|mo|y|yr',
  'second|minute|hour|day|week|month|year|gram|met(?:er|re)|lit(?:er|re)|mile|inch(?:es)?|feet|pound|point|percent',
].join('|');
const MEASURE = new RegExp(`^(?:${MEASURES})(?:/.+)?$`, 'u');

/** A number that is written with a currency sign or a unit. */
export interface Quantity {
  /** The number's own text. */
  readonly number: string;
  readonly unit: string;
  readonly money: boolean;
  /** Whether the unit is surely one, unlike the end of 5G or 2nd. */
  readonly known: boolean;
  /** Whether letters follow the number with no space, as they do in a code. */
  readonly joined: boolean;
}

/** One spelling for kg and KG, or for year and years. */
function unitKey(unit: string): string {
  return unit.length === 1 ? unit : unit.toLowerCase().replace(/(?<=\p{L}{2})s?\.?$/u, '');
}

/** Units in which case is the whole difference: mW and MW, Mb and MB. */
const CASED = /^(?:[mM](?:W|Wh|Pa|J|V|Hz|Ω)|[MGT][bB](?:\/s)?)$/;

export function isSameUnit(a: string, b: string): boolean {
  return CASED.test(a) && CASED.test(b) ? a === b : unitKey(a) === unitKey(b);
}

export function parseQuantity(cell: string): Quantity | undefined {
  // Accounts put a negative amount in brackets.
  const text = narrow(cell)
    .replace(/^\((.*\p{Sc}.*)\)$/u, '-$1')
    .replace(/^(\p{Sc})\s*\((.*)\)$/u, '-$1$2')
    .replace('℃', '°C');
  const [whole, sign, currency, innerSign, amount, measured, space, suffix] = QUANTITY.exec(text) ?? [];
  if (whole === undefined || looksNumeric(text)) return undefined;
  const [number, unit] = [sign + (innerSign ?? '') + (amount ?? measured), currency ?? suffix];
  if (!looksNumeric(number)) return undefined;
  const money = MONEY.test(unit);
  const known = money || MEASURE.test(space ? unitKey(unit).toLowerCase() : unitKey(unit));
  return { number, unit, money, known, joined: space === '' && /^[a-z]/i.test(unit) };
}

/** Whether a cell holds a unit alone, as in a row of them below a header. */
export function isUnit(cell: string): boolean {
  const text = narrow(cell);
  return (
    /^(?:\([^\d].*\)|\[[^\d].*\]|(?:1|10\^?\d+)\/\p{L}+)$/u.test(text) ||
    MONEY.test(text) ||
    MEASURE.test(unitKey(text))
  );
}
