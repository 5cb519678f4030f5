// Exact arithmetic on decimals of up to six places and fifteen digits. A double holds such a number without loss, and
// prints it as it was written.

const MILLION = 1e6;
const MOST_DIGITS = 15;

export function fitsDigits(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e9 || (size < 1e15 && String(size).replace('.', '').length <= MOST_DIGITS);
}

/** Rounds to six places, halves away from zero, by the digits as written and not by their binary value. */
export function roundToMillionths(value: number): number {
  const size = Math.abs(value);
  if (size >= 1e15 || Math.round(value * MILLION) / MILLION === value) return value + 0;
  return fromMillionths(toMillionths(value));
}

/** The exact sum over a divisor, rounded to six places, and whether it had to be rounded. */
export function exactQuotient(values: readonly number[], divisor: number): { value: number; rounded: boolean } {
  let sum = 0;
  let bulk = 0;
  for (const value of values) {
    sum += Math.round(value * MILLION);
    bulk += Math.abs(value);
  }
  if (bulk < 1e9 && sum % divisor === 0) return { value: sum / divisor / MILLION + 0, rounded: false };
  const total = values.reduce((millionths, value) => millionths + toMillionths(value), 0n);
  return { value: fromMillionths(divide(total, BigInt(divisor))), rounded: total % BigInt(divisor) !== 0n };
}

function toMillionths(value: number): bigint {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const shift = Number(exponent) - fraction.length + 6;
  const digits = BigInt(whole + fraction);
  return shift >= 0 ? digits * 10n ** BigInt(shift) : divide(digits, 10n ** BigInt(-shift));
}

/** Infinity stands for a number of too many digits, which a double would round unseen. */
function fromMillionths(millionths: bigint): number {
  const digits = String(millionths).replace(/^-|0{1,6}$/g, '');
  return digits.length > MOST_DIGITS ? Infinity : Number(`${millionths}e-6`);
}

function divide(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + (dividend < 0n ? -divisor : divisor)) / (2n * divisor);
}
