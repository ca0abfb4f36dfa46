const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const { transformSync, version } = require("esbuild");
const { sharedName } = require("./shared-source");

const ownText = readFileSync(__filename, "utf8");

module.exports = {
  getCacheKey: (source, file) =>
    createHash("sha1")
      .update([ownText, version, file, sharedName(file), source].join("\0"))
      .digest("hex"),

  process(source, file) {
    const name = sharedName(file);
    if (name) return { code: `module.exports = loadShared(${JSON.stringify(name)});` };
    return transformSync(source, {
      loader: file.endsWith("x") ? "tsx" : "ts",
      format: "cjs",
      sourcemap: "both",
      sourcefile: file,
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
  },
};
