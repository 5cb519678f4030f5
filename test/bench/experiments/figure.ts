// What an experiment gives, and its form as text.

export interface Point {
  readonly series: string;
  readonly x: number | string;
  /** Undefined where no sample had a value. */
  readonly y: number | undefined;
}

/** Lines over a numeric x, or bars over a textual one. */
export interface Panel {
  readonly title: string;
  readonly x: string;
  readonly y: string;
  readonly points: readonly Point[];
}

export interface Figure {
  /** The name of its image. */
  readonly name: string;
  readonly panels: readonly Panel[];
  /** Further results, which are printed and not drawn. */
  readonly tables?: readonly Panel[];
}

export function seriesOf(points: readonly Point[]): string[] {
  return [...new Set(points.map((point) => point.series))];
}

/** A panel as a Markdown table. */
export function panelText({ title, x, y, points }: Panel): string {
  const series = seriesOf(points);
  const row = (cells: unknown[]) => `| ${cells.join(' | ')} |`;
  const cell = (name: string, at: Point['x']) => {
    const value = points.find((point) => point.series === name && point.x === at)?.y;
    return value === undefined ? '' : Number(value.toFixed(2));
  };
  const rows = [...new Set(points.map((point) => point.x))].map((at) => [at, ...series.map((name) => cell(name, at))]);
  const header = [x, ...series];
  return [`${title} (${y})`, '', ...[header, header.map(() => '---'), ...rows].map(row), ''].join('\n');
}
