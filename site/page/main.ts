// The site's page: a bar with the few things that an organizer does, above the workbench.
import { STARTER } from '../../extension/commands/starter.ts';
import { SITE_COMMANDS } from '../commands.ts';
import type { Store } from '../store.ts';
import { bringFile } from './bring.ts';
import { element, onClick, showFailure, showProgress } from './dom.ts';
import { archive, deleteAll, download, keep, lastOpen, onDeleteAll, openFiles, WELCOME } from './files.ts';
import { install } from './install.ts';
import { startWorkbench, type Workbench } from './workbench.ts';

/** Of the progress bar. The rest stands for the workbench's start. */
const DOWNLOAD_SHARE = 0.85;

const app = new URL('.', import.meta.url);
let workbench: Workbench | undefined;

/** Edits are saved a moment after they are made. This does not wait for that moment. */
const saveEdits = (): unknown => workbench?.run('workbench.action.files.saveFiles');

function offerFiles(store: Store): void {
  const confirmation = element<HTMLDialogElement>('confirm-delete');
  for (const id of ['download-all', 'download-first']) {
    onClick(id, 'Your files could not be downloaded', async () => {
      await saveEdits();
      download('coal-files.zip', await archive(store));
    });
  }
  onClick('delete-all', 'Your files could not be deleted', () => confirmation.showModal());
  onClick('really-delete', 'Your files could not be deleted', deleteAll);
}

function offerWork(store: Store, running: Workbench): void {
  onClick('bring', 'The file could not be brought in', async () => {
    const brought = await bringFile(store);
    if (brought) await running.run(SITE_COMMANDS.take, brought.path, brought.replaced);
  });
  onClick('roster', 'The roster could not be made', () =>
    running.run('coal.export', undefined, undefined, { content: 'roster' }),
  );
  onClick('new-file', 'No file could be made', async () =>
    running.run(SITE_COMMANDS.show, await keep(store, 'New teams.coal', new TextEncoder().encode(STARTER))),
  );
}

async function start(): Promise<void> {
  onClick('open-help', 'The help could not be shown', () => element<HTMLDialogElement>('help').showModal());
  if (!isSecureContext) throw new Error('Browsers run it only from an address that begins with https://.');
  onDeleteAll(() => {
    workbench?.shutDown();
    location.reload();
  });

  const total = Number(document.body.dataset.bytes);
  const installed = install(app, (bytes) =>
    showProgress('Downloading Coal. This happens only once.', (DOWNLOAD_SHARE * bytes) / total),
  ).then(
    () => 'It also works without a connection.',
    () => 'This browser could not keep a copy of Coal itself, so the page needs a connection to open.',
  );
  const store = await openFiles();
  offerFiles(store);
  element('offline').textContent = await installed;

  showProgress('Starting…', DOWNLOAD_SHARE);
  workbench = await startWorkbench(element('workbench'), app, async () => (await bringFile(store))?.path);
  await workbench.run(SITE_COMMANDS.reopen, lastOpen(), WELCOME);
  offerWork(store, workbench);
}

start()
  .catch((error) => showFailure('Coal could not start', error))
  .finally(() => (element('loading').hidden = true));
