/** Plain text as Markdown that shows just that text: no markup, no HTML, no link and no icon. */
export function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#!$@]|:(?=\S)|\.(?=\p{L})/gu, '\\$&');
}

export function bold(text: string): string {
  return `**${escaped(text)}**`;
}

export function paragraphs(...blocks: readonly (string | undefined | false)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

/** Two spaces end a line within a paragraph. */
export function lines(items: readonly string[]): string {
  return items.join('  \n');
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

/** For an editor that shows no Markdown. */
export function plain(markdown: string): string {
  return markdown.replace(/\\(.)|\*\*|`/g, '$1');
}
