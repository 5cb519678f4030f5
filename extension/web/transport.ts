// LSP between the extension and the server's worker.
import { BrowserMessageReader, BrowserMessageWriter, type Message } from 'vscode-languageserver-protocol/browser';

/** The binary of HiGHS, or its address. */
export type HighsFile = Blob | string;

/** The first message to the server's worker. All others go through `port`. */
export interface ServerStart {
  readonly port: MessagePort;
  /** The script of a solver's worker. */
  readonly solver: Blob;
  readonly highs: HighsFile;
}

/** A port clones what JSON would convert or drop. Through JSON, each side receives just what it does on Node. */
class JsonWriter extends BrowserMessageWriter {
  override write(message: Message): Promise<void> {
    return super.write(JSON.parse(JSON.stringify(message)));
  }
}

export function transportsOn(port: MessagePort): { reader: BrowserMessageReader; writer: BrowserMessageWriter } {
  return { reader: new BrowserMessageReader(port), writer: new JsonWriter(port) };
}
