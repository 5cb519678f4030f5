// What the status bar says of a document.
import { difference } from '../../language-server/analysis/explain.ts';
import type { DocumentStatus } from '../../language-server/protocol.ts';

/** A command, offered as a button and in the status menu. */
export interface Offer {
  readonly label: string;
  readonly command: string;
}

export interface StatusText {
  readonly text: string;
  readonly tooltip: string;
  readonly alarm?: 'warning' | 'error';
  readonly offer?: Offer;
}

export const OFFERS = {
  solve: { label: '$(play) Solve', command: 'coal.solve' },
  longer: { label: '$(history) Search longer', command: 'coal.searchLonger' },
  stop: { label: '$(debug-stop) Stop', command: 'coal.stopSearch' },
  problems: { label: '$(warning) Show problems', command: 'workbench.actions.view.problems' },
  restart: { label: '$(debug-restart) Restart', command: 'coal.restartServer' },
} satisfies Record<string, Offer>;

export const READING: StatusText = { text: '$(loading~spin) Coal', tooltip: 'Reading the file' };

export const SERVER_STOPPED: StatusText = {
  text: '$(error) Coal: not running',
  tooltip: 'The language server has stopped. "Coal: Show Log" may tell why.',
  alarm: 'error',
  offer: OFFERS.restart,
};

const NO_PLAN = '$(circle-slash) Coal: no plan meets the rules';

function figures({ best, bound }: DocumentStatus): string {
  if (best === undefined) return '';
  const gap = bound !== undefined && bound > best ? ` · gap ${difference(bound, best)}` : '';
  return ` · best net ${best}${gap}`;
}

export function describeStatus(status: DocumentStatus): StatusText {
  const tooltip = status.message;
  switch (status.state) {
    case 'invalid':
      return { text: '$(circle-slash) Coal: errors in the file', tooltip, offer: OFFERS.problems };
    case 'unasked':
      return { text: '$(info) Coal: set k to solve', tooltip };
    case 'stale':
      return { text: '$(watch) Coal: out of date', tooltip, offer: OFFERS.solve };
    case 'solving':
      return { text: `$(loading~spin) Coal: solving${figures(status)}`, tooltip, offer: OFFERS.stop };
    case 'proved':
      if (status.noPlan) return { text: NO_PLAN, tooltip: status.noPlan, offer: OFFERS.problems };
      return { text: `$(verified) Coal: proved${figures(status)}`, tooltip };
    case 'undecided':
      if (status.open) {
        const proved = status.noPlan ? NO_PLAN : `$(verified) Coal: best net ${status.best} proved`;
        return { text: `${proved} · ${status.open} undecided`, tooltip, offer: OFFERS.longer };
      }
      return { text: `$(question) Coal: undecided${figures(status)}`, tooltip, alarm: 'warning', offer: OFFERS.longer };
    case 'failed':
      return { text: '$(error) Coal: search failed', tooltip, alarm: 'error', offer: OFFERS.solve };
  }
}
