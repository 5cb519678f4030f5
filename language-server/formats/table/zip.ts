// The parts of a zip archive, unpacked only within the limits.
import { Buffer } from 'node:buffer';
import zlib from 'node:zlib';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { InputError } from '../../model/input-error.ts';
import { checkSize } from '../limits.ts';

const MOST_PARTS = 10_000;
/** Real sheets shrink some ten to thirty times. Past this size and this ratio, a part is not one. */
const SUSPECT = { bytes: 2 ** 24, ratio: 200 };

export class Archive {
  private readonly zip: ZipFile;
  private readonly entries = new Map<string, Entry>();
  private unpacked = 0;

  private constructor(zip: ZipFile) {
    this.zip = zip;
  }

  static open(bytes: Uint8Array): Promise<Archive> {
    return explained(async () => {
      const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
      if (zip.entryCount > MOST_PARTS) throw new InputError(`the workbook has more than ${MOST_PARTS} parts`);
      const archive = new Archive(zip);
      for await (const entry of zip.eachEntry()) archive.entries.set(entry.fileName.toLowerCase(), entry);
      return archive;
    });
  }

  /** Undefined where there is no such part. yauzl stops a part that outgrows the size it declares. */
  async part(name: string): Promise<Buffer | undefined> {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) return undefined;
    const size = entry.uncompressedSize;
    checkSize((this.unpacked += size), 'the workbook, once unpacked,');
    if (size > SUSPECT.bytes && size > SUSPECT.ratio * entry.compressedSize) {
      throw new InputError(`a part of the workbook expands more than ${SUSPECT.ratio} times, which is the limit`);
    }
    return explained(async () => {
      const part = Buffer.alloc(size);
      let filled = 0;
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) filled += chunk.copy(part, filled);
      // Node has had crc32 since 20.15.
      if (zlib.crc32 && zlib.crc32(part) !== entry.crc32) throw new Error('its checksum is wrong');
      return part;
    });
  }
}

async function explained<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the workbook is damaged: ${(error as Error).message.slice(0, 100)}`);
  }
}
