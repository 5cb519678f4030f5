/** In the order of a menu. Of the formats with one extension, the first is what that extension means. */
export const EXPORT_FORMATS = [
  { id: 'roster', label: 'Roster (CSV)', extension: 'csv', needsStructure: true },
  { id: 'roster-md', label: 'Roster (Markdown)', extension: 'md', needsStructure: true },
  { id: 'introductions', label: 'Introductions (CSV)', extension: 'csv', needsStructure: true },
  { id: 'introductions-md', label: 'Introductions (Markdown)', extension: 'md', needsStructure: true },
  { id: 'graphml', label: 'Network (GraphML)', extension: 'graphml', needsStructure: false },
  { id: 'dot', label: 'Network (DOT)', extension: 'dot', needsStructure: false },
  { id: 'json', label: 'Network (node-link JSON)', extension: 'json', needsStructure: false },
  { id: 'edges', label: 'Network (CSV edge list)', extension: 'csv', needsStructure: false },
  { id: 'svg', label: 'Picture (SVG)', extension: 'svg', needsStructure: false },
] as const;

export type ExportKind = (typeof EXPORT_FORMATS)[number];
export type ExportFormat = ExportKind['id'];

/** What a file's extension means, among the formats that are `wanted`. */
export function formatOfPath(path: string, wanted: (kind: ExportKind) => boolean = () => true): ExportKind | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase().replace(/^gv$/, 'dot');
  return EXPORT_FORMATS.find((kind) => kind.extension === extension && wanted(kind));
}
