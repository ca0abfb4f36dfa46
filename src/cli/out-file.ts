import { strFromU8, unzipSync } from "fflate";
import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { WRITER } from "../workbook/xlsx/xml";

const PROPERTIES = "docProps/app.xml";
const LARGEST_PROPERTIES = 10_000;

function isUntouched(file: Uint8Array): boolean {
  try {
    const parts = unzipSync(file, {
      filter: ({ name, originalSize }) => name === PROPERTIES && originalSize < LARGEST_PROPERTIES,
    });
    return strFromU8(parts[PROPERTIES]).includes(WRITER);
  } catch {
    return file.length === 0;
  }
}

/** A file may be replaced only while it is as the command wrote it. */
export async function requireWritable(path: string, force = false, extension = ".xlsx"): Promise<void> {
  if (!path.toLowerCase().endsWith(extension)) throw new Error(`--out ${path}: must end in ${extension}`);
  if (!force && existsSync(path) && !isUntouched(await readFile(path)))
    throw new Error(`--out ${path}: exists, and may hold someone's work; choose another name, or add --force`);
}

/** A failure leaves the earlier file, and no part of the new one. */
export async function writeWhole(path: string, content: Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(draft, content);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
