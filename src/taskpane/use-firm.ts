import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { useEffect, useMemo, useState } from "react";
import { mapText, text, type Language, type Text } from "../core/text";
import { DEPLOYED_FILE, firmFile, readFirm } from "../firm/file";
import { NO_FIRM, type Firm } from "../firm/firm";
import { together } from "../firm/template";
import { fromBase64, toBase64 } from "../workbook/base64";
import { withStorage } from "./preferences";

/** A stored format: see docs/formats.md. */
const KEY = "rc.firm.1";

const NO_ROOM = text(
  "The pane's storage is full or blocked, so nothing was changed. Remove a template, or have the firm's file deployed.",
  "El almacenamiento del panel está lleno o bloqueado, y no se cambió nada. Quite una plantilla, o haga desplegar el archivo de la empresa.",
);

interface Read {
  firm: Firm;
  problem?: Text;
}

function read(written: () => string | undefined): Read {
  const attempt = (language: Language): Firm | string => {
    try {
      const found = written();
      return found === undefined ? NO_FIRM : readFirm(found, language);
    } catch (error) {
      return (error as Error).message;
    }
  };
  const firm = attempt("en");
  return typeof firm === "string"
    ? { firm: NO_FIRM, problem: mapText((language) => attempt(language) as string) }
    : { firm };
}

function stored(): string | undefined {
  const packed = withStorage((storage) => storage.getItem(KEY));
  return packed ? strFromU8(inflateSync(fromBase64(packed))) : undefined;
}

/** Some hosts answer a missing file with a page of their own. */
async function fetchDeployed(): Promise<string | undefined> {
  const response = await fetch(DEPLOYED_FILE, { cache: "no-cache" });
  return response.ok && !response.headers.get("Content-Type")?.includes("html") ? response.text() : undefined;
}

export interface FirmState extends Firm {
  /** What this machine keeps; the rest came with the deployment. */
  own: Firm;
  /** Why what was kept or deployed could not be read. */
  problems: Text[];
  /** Throws, and changes nothing, if the machine has no room for it. */
  save(this: void, own: Firm, language: Language): void;
}

export function useFirm(): FirmState {
  const [own, setOwn] = useState(() => read(stored));
  const [deployed, setDeployed] = useState<Read>({ firm: NO_FIRM });
  useEffect(() => {
    fetchDeployed().then(
      (written) => setDeployed(read(() => written)),
      () => undefined,
    );
  }, []);
  // It compares whole sheets.
  const templates = useMemo(() => together(own.firm.templates, deployed.firm.templates), [own, deployed]);

  return {
    profile: own.firm.profile ?? deployed.firm.profile,
    templates,
    own: own.firm,
    problems: [own.problem, deployed.problem].filter((problem) => problem !== undefined),
    save(firm, language) {
      const written = firmFile(firm);
      // What could not be read back must not replace what can.
      const checked = readFirm(written, language);
      try {
        localStorage.setItem(KEY, toBase64(deflateSync(strToU8(written))));
      } catch {
        throw new RangeError(NO_ROOM[language]);
      }
      setOwn({ firm: checked });
    },
  };
}
