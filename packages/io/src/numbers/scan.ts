const [PLUS, MINUS, ZERO, NINE, LOWER_E] = [43, 45, 48, 57, 101];

/** Every power of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The rounding error of a × b, exactly (Dekker 1971). */
function productError(a: number, b: number): number {
  const splitA = 134217729 * a;
  const splitB = 134217729 * b;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
}

/**
 * (head × shift + tail) / divisor, correctly rounded, for a numerator too long for one double.
 * NaN if it lies so near the middle of two doubles that the error in the correction could matter.
 */
function longQuotient(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift) + tail;
  const quotient = high / divisor;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) / divisor;
  const rounded = quotient + correction * (1 + 1e-10);
  return rounded === quotient + correction * (1 - 1e-10) ? rounded : Number.NaN;
}

/**
 * Reads as much of a plain decimal number as stands at `start`, and returns where it ends. `out[slot]` gets
 * exactly what `Number` would give, or NaN if there is no finite number. `mark` is the decimal mark's code.
 */
export function scanNumber(
  text: string,
  start: number,
  mark: number,
  out: Float64Array,
  slot: number,
): number {
  let at = start;
  let code = text.charCodeAt(at);
  const negative = code === MINUS;
  if (negative || code === PLUS) code = text.charCodeAt(++at);
  const first = at;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let markAt = -1;
  for (; ; code = text.charCodeAt(++at)) {
    if (code >= ZERO && code <= NINE) {
      if (head < 1e14) head = head * 10 + (code - ZERO);
      else {
        tail = tail * 10 + (code - ZERO);
        tailDigits++;
      }
    } else if (code === mark && markAt < 0) markAt = at;
    else break;
  }
  if (at - first === (markAt < 0 ? 0 : 1)) {
    out[slot] = Number.NaN;
    return at;
  }
  let places = markAt < 0 ? 0 : at - markAt - 1;
  if ((code | 32) === LOWER_E) {
    const sign = text.charCodeAt(at + 1);
    const digits = sign === MINUS || sign === PLUS ? at + 2 : at + 1;
    let end = digits;
    let exponent = 0;
    for (code = text.charCodeAt(end); code >= ZERO && code <= NINE; code = text.charCodeAt(++end)) {
      exponent = exponent * 10 + (code - ZERO);
    }
    if (end > digits) at = end;
    places += sign === MINUS ? exponent : -exponent;
  }
  let value = Number.NaN;
  if (places >= 0 && places < POWERS.length) {
    // One division of two exact doubles rounds correctly (Clinger 1990).
    if (tailDigits === 0) value = head / POWERS[places];
    else if (tailDigits <= 7) value = longQuotient(head, POWERS[tailDigits], tail, POWERS[places]);
  }
  if (Number.isNaN(value)) {
    value = Number(text.slice(first, at).replace(',', '.'));
    if (value === Number.POSITIVE_INFINITY) value = Number.NaN;
  }
  out[slot] = negative ? -value : value;
  return at;
}
