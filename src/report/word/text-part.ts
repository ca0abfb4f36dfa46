import { Deflate, ZipPassThrough } from "fflate";
import type { Compressor } from "../blocks";

const DEFLATED = 8;
const BUFFER_BYTES = 2 ** 20;

/** A part of a zip file that is compressed as it is written. */
export class TextPart extends ZipPassThrough {
  private readonly encoder = new TextEncoder();
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private used = 0;
  private readonly stream = new Deflate({ level: 2 }, (data, isLast) => this.ondata(null, data, isLast));

  constructor(
    path: string,
    private readonly compressor?: Compressor,
  ) {
    super(path);
    this.compression = DEFLATED;
  }

  write(words: string): void {
    const { read, written } = this.encoder.encodeInto(words, this.buffer.subarray(this.used));
    this.used += written;
    if (read === words.length) return;
    this.push(this.buffer.subarray(0, this.used));
    this.used = 0;
    this.write(words.slice(read));
  }

  end(): void {
    this.push(this.buffer.subarray(0, this.used), true);
  }

  protected override process(bytes: Uint8Array, isLast: boolean): void {
    if (this.compressor) this.ondata(null, this.compressor.piece(bytes, isLast) as Uint8Array<ArrayBuffer>, isLast);
    else this.stream.push(bytes, isLast);
  }
}
