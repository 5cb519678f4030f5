// What the text of a token stands for.
import type { ValueConverter } from 'langium';

/** The name that a NAME token spells, in Unicode's composed form. */
export function nameOf(image: string): string {
  if (!image.startsWith('"')) return image.normalize('NFC');
  // Unlike JSON, a string may hold a raw tab or other control character.
  // eslint-disable-next-line no-control-regex
  const escaped = image.replace(/[\0-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1));
  return (JSON.parse(escaped) as string).normalize('NFC');
}

/** The value of a NUMBER token. Never negative zero. */
export function numberOf(image: string): number {
  return Number(image.replace('\u2212', '-')) + 0;
}

/** The exact sum of NUMBER tokens, as one. */
export function sumOf(images: readonly string[]): string {
  const parts = images.map((image) => image.replace('\u2212', '-').split('.'));
  const places = parts.reduce((most, [, fraction = '']) => Math.max(most, fraction.length), 1);
  const sum = parts.reduce((total, [whole, fraction = '']) => total + BigInt(whole + fraction.padEnd(places, '0')), 0n);
  const digits = String(sum < 0n ? -sum : sum).padStart(places + 1, '0');
  return `${sum < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '');
}

export const MOST_DECIMALS = 6;
export const MOST_DIGITS = 15;

/** How many decimals and digits a NUMBER token has, without the zeros that pad it on either side. */
export function precisionOf(image: string): { decimals: number; digits: number } {
  const [whole, fraction = ''] = image.replace(/^[-+\u2212]?0*/, '').split('.');
  let decimals = fraction.length;
  while (fraction[decimals - 1] === '0') decimals--;
  return { decimals, digits: whole.length + decimals };
}

/** Gives the syntax tree names as they compare, and numbers as they are written: those pass through unchanged. */
export const coalValueConverter: ValueConverter = { convert: nameOf };
