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

export type ExportFormat = (typeof EXPORT_FORMATS)[number]['id'];
