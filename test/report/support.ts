import { strFromU8, unzipSync } from "fflate";
import { findFunction } from "../../src/functions/catalogue";
import { layOut } from "../../src/report/layout";
import { wordFile } from "../../src/report/word";
import { EHE } from "../support/call";

export const chapterOf = (name, members = [{}], basis = EHE) => {
  const definition = findFunction(name);
  return {
    title: name,
    definition,
    basis,
    members: members.map(({ name = "M", key, objection, ...args }: Record<string, unknown>) => ({
      name,
      key,
      objection,
      args: { ...definition.example, ...args },
    })),
  };
};

export const laidOut = (chapters, more = {}) =>
  layOut({ language: "en", project: "", date: "today", chapters, ...more });

export const written = (chapters, more) => wordFile(laidOut(chapters, more));

export const bodyOf = (file) => strFromU8(unzipSync(file)["word/document.xml"]);

/** A line a paragraph, with the equations' characters in their order. */
export const textOf = (xml) =>
  xml
    .replace(/<\/w:p>/g, "\n")
    .replace(/<[^>]*>|[\u200a\u200b]/g, "")
    .replace(/[\u00a0\u2002]/g, " ");
