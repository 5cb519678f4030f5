// The commands that lenses and code actions carry.
import type { Command } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { SERVER_COMMANDS, type Action, type Requests } from '../protocol.ts';

export function actCommand(title: string, { uri, version }: TextDocument, action: Action): Command {
  const params: Requests['coal/act'][0] = { uri, version, action };
  return { title, command: SERVER_COMMANDS['coal/act'], arguments: [params] };
}

export function searchCommand(title: string, { uri }: TextDocument, how: Requests['coal/search'][0]['how']): Command {
  const params: Requests['coal/search'][0] = { uri, how };
  return { title, command: SERVER_COMMANDS['coal/search'], arguments: [params] };
}
