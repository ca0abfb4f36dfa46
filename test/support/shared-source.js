// Jest loads every module again for each test file, in a sandbox where globals and imports are slow to reach.
// So the layers that keep no state are bundled once a run, and each worker loads that bundle once, outside the sandbox.
const { mkdirSync, mkdtempSync, readdirSync, rmSync } = require("node:fs");
const { dirname, join, relative } = require("node:path");
const { buildSync } = require("esbuild");

const root = join(__dirname, "..", "..");
const LAYERS = /^src[\\/](core|functions|sheets|tables|workbook|firm|report)[\\/].*(?<!\.d)\.ts$/;

/** A file's name in this run's bundle, if it is there. */
function sharedName(file) {
  const name = relative(root, file);
  return process.env.RC_TEST_BUNDLE && LAYERS.test(name) ? name : undefined;
}

function writeBundle({ collectCoverage }) {
  // Coverage is counted in the sandbox. Outside it, Univer needs a Node that can require ES modules.
  if (collectCoverage || !process.features.require_module) return;
  const cache = join(root, "node_modules", ".cache");
  mkdirSync(cache, { recursive: true });
  const outfile = join(mkdtempSync(join(cache, "rc-tests-")), "source.js");
  const loaders = readdirSync(join(root, "src"), { recursive: true })
    .map((name) => join("src", name))
    .filter((name) => LAYERS.test(name))
    .map((name) => `${JSON.stringify(name)}: () => require(${JSON.stringify(join(root, name))})`);
  process.once("exit", () => rmSync(dirname(outfile), { recursive: true, force: true }));
  buildSync({
    stdin: { contents: `module.exports = { ${loaders.join()} };`, resolveDir: root },
    outfile,
    bundle: true,
    platform: "node",
    packages: "external",
    sourcemap: true,
    sourcesContent: false,
    logLevel: "error",
  });
  process.env.RC_TEST_BUNDLE = outfile;
}

const loadShared = (name) => require(process.env.RC_TEST_BUNDLE)[name]();

// Jest's global setup is the module itself.
module.exports = Object.assign(writeBundle, { sharedName, loadShared });
