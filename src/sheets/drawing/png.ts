import { strFromU8, strToU8, zlibSync } from "fflate";
import type { Drawing } from "./model";
import { rasterOf } from "./raster";

/** 216 dots an inch, which prints sharp. */
const PIXELS_A_POINT = 3;
const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const EIGHT_BITS_INDEXED = [8, 3, 0, 0, 0];

const CRC_TABLE = Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function joined(...parts: ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const body = joined(strToU8(name), data);
  const crc = body.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 255] ^ (sum >>> 8), -1);
  return joined(word(data.length), body, word(~crc));
}

/** Gives zlib's format. */
export type Compress = (bytes: Uint8Array) => Uint8Array;

const compressAnywhere: Compress = (bytes) => zlibSync(bytes, { level: 2 });

/** On white. */
export function pngOf(drawing: Drawing, pixelsAPoint = PIXELS_A_POINT, compress = compressAnywhere): Uint8Array {
  const { width, height, palette, rows } = rasterOf(drawing, pixelsAPoint);
  return joined(
    SIGNATURE,
    chunk("IHDR", [...word(width), ...word(height), ...EIGHT_BITS_INDEXED]),
    chunk("PLTE", palette.flat()),
    chunk("IDAT", compress(rows)),
    chunk("IEND", []),
  );
}

/** As a sheet's `Picture` holds it. */
export const pngInBase64 = (drawing: Drawing, pixelsAPoint?: number): string =>
  btoa(strFromU8(pngOf(drawing, pixelsAPoint), true));
