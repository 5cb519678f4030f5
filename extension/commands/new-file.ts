// "New Coal File": a small game that already shows a warning, its quick fix and a picture.
import { ViewColumn, window, workspace } from 'vscode';
import { LANGUAGE } from '../documents.ts';
import { STARTER } from './starter.ts';

export async function newFile(beside: boolean): Promise<void> {
  const document = await workspace.openTextDocument({ language: LANGUAGE, content: STARTER });
  await window.showTextDocument(document, beside ? ViewColumn.Beside : ViewColumn.Active);
}
