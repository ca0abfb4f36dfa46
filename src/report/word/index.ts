// Writes a report as a Word file. This folder and its library load only when one is written.
import { Packer } from "docx";
import { Zip, ZipDeflate, ZipPassThrough, strFromU8, unzipSync } from "fflate";
import { NS, WRITER, tag } from "../../workbook/xlsx/xml";
import type { WordWriter } from "../blocks";
import { TABLE_MARK, documentOf } from "./document";
import { tableXml } from "./tables";
import { TextPart } from "./text-part";

const BODY = "word/document.xml";
const LONGEST_BUSY_MS = 100;

/** The pane shares its thread with the worksheet functions. */
function pauser(): () => Promise<void> {
  let since = Date.now();
  return async () => {
    if (Date.now() - since < LONGEST_BUSY_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = Date.now();
  };
}

export const wordFile: WordWriter = async (layout, { onProgress, compressor } = {}) => {
  const pause = pauser();
  const properties = { path: "docProps/app.xml", data: tag("Properties", { xmlns: NS.properties }, WRITER) };
  const parts = unzipSync(
    await Packer.pack(await documentOf(layout, pause, compressor?.whole), "uint8array", false, [properties]),
  );

  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, data] of Object.entries(parts)) {
    if (path === BODY || path.endsWith("/")) continue;
    const part = path.endsWith(".png") ? new ZipPassThrough(path) : new ZipDeflate(path);
    zip.add(part);
    part.push(data, true);
  }

  const tables = [...layout.cover, ...layout.body].filter((block) => block.type === "table");
  const between = strFromU8(parts[BODY]).split(`<${TABLE_MARK}/>`);
  if (between.length !== tables.length + 1) throw new Error("the document lacks the place of a table");
  const body = new TextPart(BODY, compressor);
  zip.add(body);
  for (const [i, table] of tables.entries()) {
    body.write(between[i]);
    for (const piece of tableXml(table)) body.write(piece);
    onProgress?.(i + 1, tables.length);
    await pause();
  }
  body.write(between[tables.length]);
  body.end();
  zip.end();
  return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
};
