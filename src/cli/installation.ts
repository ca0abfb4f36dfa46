// The built site, fitted to one address and namespace.
import { Option, type Command } from "commander";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES, type Language } from "../core/text";
import { NAMESPACE, NAMESPACE_META, helpUnder } from "../functions/namespace";
import { BUILT_ADDRESS, metadataFile, referenceFile } from "../functions/site";
import { MANIFEST, builtManifest, withNamespace } from "./manifest";
import { SITE } from "./site";

export interface Installation {
  url: URL;
  namespace: string;
  /** Whether Excel is given the words to suggest for an argument. */
  enums: boolean;
}

/** Microsoft's rules, which RC's own breaks. A dot is left out, because how a file stores one is not documented. */
function namespaceIn(written: string): string {
  const namespace = written.toUpperCase();
  if (namespace !== NAMESPACE && !/^[A-Z]\w{2,31}$/i.test(written))
    throw new Error(`--namespace ${written}: must be 3 to 32 letters, digits or _, and start with a letter`);
  if (/^([A-Z]{1,3}\d+|R\d+C\d*)$/.test(namespace))
    throw new Error(`--namespace ${written}: Excel would read it as a cell's address`);
  return namespace;
}

export const namespaceOption = (byDefault = NAMESPACE): Option =>
  new Option("--namespace <name>", `what users type before the dot (default: ${byDefault})`).argParser(namespaceIn);

/** `earlier` words a default that comes before the usual one. */
export const addInstallationOptions = (command: Command, earlier = ""): Command =>
  command
    .addOption(namespaceOption(earlier + NAMESPACE))
    .option("--enums", `suggest the words of arguments in Excel (default: ${earlier}yes)`)
    .option("--no-enums", "suggest none, should an Excel refuse the function list");

const built = (name: string): string => readFileSync(join(SITE, name), "utf8");

function metadataFor({ url, namespace, enums }: Installation, language: Language): string {
  const fitted = JSON.parse(built(metadataFile(language)), (key, value: unknown) => {
    if (!enums && (key === "enums" || key === "customEnumId")) return undefined;
    if (typeof value !== "string") return value;
    return key === "helpUrl" ? url.href + value.slice(BUILT_ADDRESS.length) : helpUnder(namespace, value);
  }) as unknown;
  return JSON.stringify(fitted);
}

/** The files that differ from the built ones, by name. */
export function installedFiles(installation: Installation): Map<string, string> {
  const { url, namespace } = installation;
  const files = new Map<string, string>();
  for (const language of LANGUAGES) {
    files.set(metadataFile(language), metadataFor(installation, language));
    files.set(referenceFile(language), helpUnder(namespace, built(referenceFile(language))));
  }
  // Excel keeps what it fetched from an address for a day, so an address changes with its content.
  const versioned = (name: string): string =>
    `${name}?v=${createHash("sha256")
      .update(files.get(name) ?? built(name))
      .digest("hex")
      .slice(0, 12)}`;
  for (const page of ["taskpane.html", "preview.html"])
    files.set(
      page,
      built(page)
        .replace(`"${NAMESPACE_META}" content="${NAMESPACE}"`, `"${NAMESPACE_META}" content="${namespace}"`)
        .replace(/src="((?:functions|taskpane)\.js)\?[^"]*/g, (_, script: string) => `src="${versioned(script)}`),
    );
  const manifest = withNamespace(builtManifest(), namespace)
    .replace(/\/(functions[.\w]*)"/g, (_, name: string) => `/${versioned(name)}"`)
    .replaceAll(BUILT_ADDRESS, () => url.href.replaceAll("&", "&amp;"));
  return files.set(MANIFEST, manifest);
}
