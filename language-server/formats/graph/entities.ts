import { decodeHTMLStrict } from 'entities/decode';

/** GML and DOT write `é` as HTML does: `&eacute;` or `&#233;`. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(text) : text;
}
