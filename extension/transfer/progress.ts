// The notification that stands while an import or an export works.
import { ProgressLocation, window } from 'vscode';
import { withoutLinks } from '../plain-text.ts';

/**
 * Quicker work shows no progress. That would only flash, and could crowd out the report that follows:
 * the workbench shows no more than three notifications in 800 ms.
 */
const QUIET_MS = 1000;

/** Settles as `work` does. If that takes long, the user sees `title` meanwhile, and a button that calls `cancel`. */
export function withProgress<T>(title: string, work: Promise<T>, cancel: () => void): Promise<T> {
  const options = { location: ProgressLocation.Notification, title: withoutLinks(title), cancellable: true };
  const timer = setTimeout(() => {
    void window.withProgress(options, (_, token) => {
      token.onCancellationRequested(cancel);
      return Promise.allSettled([work]);
    });
  }, QUIET_MS);
  return work.finally(() => clearTimeout(timer));
}
