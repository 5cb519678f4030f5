// Keeps the site's one layout: the text on the left, and its preview on the right.
import { commands, TabInputWebview, ViewColumn, window, type Tab, type TextEditor, type Uri } from 'vscode';

const allTabs = (): Tab[] => window.tabGroups.all.flatMap((group) => group.tabs);
const isPreview = ({ input }: Tab): boolean =>
  input instanceof TabInputWebview && input.viewType.endsWith('coal.preview');

/** They are told by their titles. A preview that has just opened may not yet be in front, nor have its title. */
async function closeOtherPreviews({ path }: Uri): Promise<void> {
  // Once the workbench has answered, this side knows of a title that has changed.
  await commands.executeCommand('noop');
  const own = `Preview ${path.slice(path.lastIndexOf('/') + 1)}`;
  const others = allTabs().filter((tab) => isPreview(tab) && tab.label !== own && tab.label !== 'Preview');
  await window.tabGroups.close(others, true);
}

export class Layout {
  /** The document last given its preview. One that the user closes stays closed until another file has had its turn. */
  private previewed: string | undefined;
  private settled: Promise<unknown> = Promise.resolve();

  /** Resolves when this editor has been arranged, after all earlier ones. */
  arrange(editor: TextEditor | undefined): Promise<unknown> {
    const step = (): Promise<void> => this.placeBesidePreview(editor);
    return (this.settled = this.settled.then(step, step));
  }

  /** Gives the whole width to the import form, which opens next. */
  async makeRoom(): Promise<void> {
    await commands.executeCommand('workbench.action.focusFirstEditorGroup');
    await this.arrange(window.activeTextEditor);
    // Not by its tab: this side may not yet know of a preview that has just opened.
    await commands.executeCommand('workbench.action.closeEditorsInOtherGroups');
  }

  /** Once a form has closed, the file in front has its preview again. */
  onTabsClosed(closed: readonly Tab[]): void {
    if (!closed.some((tab) => tab.input instanceof TabInputWebview && !isPreview(tab))) return;
    this.previewed = undefined;
    void this.arrange(window.activeTextEditor);
  }

  private async placeBesidePreview(editor: TextEditor | undefined): Promise<void> {
    if (editor?.document.languageId !== 'coal' || editor.document !== window.activeTextEditor?.document) return;
    const { uri } = editor.document;
    // A file opens in the group that was last used, which may be the preview's.
    if (editor.viewColumn !== ViewColumn.One && window.tabGroups.activeTabGroup.tabs.some(isPreview)) {
      await commands.executeCommand('workbench.action.moveEditorToFirstGroup');
    }
    if (this.previewed === uri.toString() || window.tabGroups.activeTabGroup.viewColumn !== ViewColumn.One) return;
    this.previewed = uri.toString();
    await commands.executeCommand('coal.openPreviewToSide', uri);
    await closeOtherPreviews(uri);
  }
}
