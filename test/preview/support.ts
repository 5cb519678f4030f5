// Updates as the panel sends them, from a real language server.
import type { Update } from '../../extension/preview/messages.ts';
import { Store } from '../../extension/preview/store.ts';
import { solved } from '../features/served.ts';

export async function updateOf(text: string): Promise<Update> {
  const view = await (await solved(text)).view();
  return { uri: view.uri, fileName: 'team.coal', view, status: view.status };
}

export function inState(update: Update, state: NonNullable<Update['status']>['state']): Update {
  return { ...update, status: { ...update.status!, state } };
}

export async function storeOf(text: string): Promise<Store> {
  const store = new Store();
  store.receive(await updateOf(text));
  return store;
}
