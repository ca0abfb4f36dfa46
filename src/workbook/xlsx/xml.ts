export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Child = string | false | undefined | readonly Child[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for XML. Office writes the characters that XML forbids as _xHHHH_, so a literal one of those is escaped too. */
export const escaped = (words: string): string =>
  words
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(
      /_(?=x[\dA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );

const joined = (children: readonly Child[]): string =>
  children.map((child) => (typeof child === "object" ? joined(child) : child || "")).join("");

/** An element. Its attributes are escaped, and its children are XML already. */
export function tag(name: string, attributes: Attributes = {}, ...children: Child[]): string {
  const written = Object.entries(attributes)
    .map(([key, value]) =>
      value === undefined ? "" : ` ${key}="${typeof value === "string" ? escaped(value) : Number(value)}"`,
    )
    .join("");
  const inner = joined(children);
  return inner ? `<${name}${written}>${inner}</${name}>` : `<${name}${written}/>`;
}

/** A list that Excel wants counted, and absent when it is empty. */
export const counted = (name: string, items: readonly string[], more: Attributes = {}): string =>
  items.length ? tag(name, { count: items.length, ...more }, items) : "";

/** Excel replaces it when it saves, so it tells a file that nobody has worked on. */
export const WRITER = "<Application>rc-excel</Application>";

const OOXML = "http://schemas.openxmlformats.org";

export const NS = {
  main: `${OOXML}/spreadsheetml/2006/main`,
  relationships: `${OOXML}/officeDocument/2006/relationships`,
  package: `${OOXML}/package/2006`,
  drawing: `${OOXML}/drawingml/2006/main`,
  sheetDrawing: `${OOXML}/drawingml/2006/spreadsheetDrawing`,
  chart: `${OOXML}/drawingml/2006/chart`,
  properties: `${OOXML}/officeDocument/2006/extended-properties`,
  office: "http://schemas.microsoft.com/office",
};

export const argb = (colour: string): string => `FF${colour.slice(1).toUpperCase()}`;
