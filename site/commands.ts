// What the page and the site's own extension agree on.

/** What the page asks of the extension. */
export const SITE_COMMANDS = {
  /** `(path)`: opens a Coal file beside its preview. */
  show: 'coal.site.show',
  /** `(path, replaced)`: shows or imports a file that the user has brought. */
  take: 'coal.site.take',
  /** `(last, welcome)`: opens the `OpenFiles` of the last visit, or else the file `welcome`. */
  reopen: 'coal.site.reopen',
} as const;

export interface OpenFiles {
  /** In the order of their tabs. */
  readonly paths: readonly string[];
  readonly front?: string;
}

/** `(open)`: has the page keep the `OpenFiles` for the next visit. */
export const REMEMBER_COMMAND = 'coal.site.remember';

/** Of the stored files' URIs, which the workbench's own state remembers from visit to visit. */
export const SCHEME = 'coal-files';
