const { join } = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const { BannerPlugin, Compilation, IgnorePlugin, sources } = require("webpack");
const { siteFiles } = require("./scripts/site-files");

const target = "es2020";

const common = (name) => ({
  name,
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target } }] },
  optimization: { minimizer: [new EsbuildPlugin({ target, legalComments: "eof" })] },
  cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
  performance: false,
  stats: "minimal",
});

/** Univer's 5 MB of hyphenation patterns serve documents, never a sheet. */
const noHyphenation = new IgnorePlugin({
  checkResource: (file, folder) =>
    /engine-render/.test(folder) &&
    /^\.\/(?!en-us|en-gb)[a-z]{2,3}(-[a-z\d-]+)?-[\w-]{8}\.js$/.test(file) &&
    !/^\.\/doc-/.test(file),
});

function emitSiteFiles(compiler) {
  compiler.hooks.thisCompilation.tap("site", (compilation) => {
    compilation.hooks.processAssets.tap({ name: "site", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL }, () => {
      for (const [name, content] of Object.entries(siteFiles()))
        compilation.emitAsset(name, new sources.RawSource(content));
    });
  });
}

module.exports = [
  {
    ...common("site"),
    // Each entry is one self-contained script, so functions.js needs no other file.
    entry: {
      functions: "./src/functions/register.ts",
      taskpane: "./src/taskpane/main.tsx",
      preview: "./src/preview/main.tsx",
      report: "./src/report/word/register.ts",
      reference: "./src/help/search.ts",
    },
    output: { path: join(__dirname, "dist"), publicPath: "", asyncChunks: false, clean: true },
    plugins: [emitSiteFiles, noHyphenation],
  },
  {
    ...common("cli"),
    target: "node20",
    entry: { cli: "./src/cli/main.ts" },
    externals: {
      "office-addin-cli": "commonjs office-addin-cli",
      "office-addin-dev-certs": "commonjs office-addin-dev-certs",
    },
    output: { path: join(__dirname, "lib"), clean: true },
    plugins: [
      noHyphenation,
      new BannerPlugin({
        banner: "#!/usr/bin/env node",
        raw: true,
        entryOnly: true,
        stage: Compilation.PROCESS_ASSETS_STAGE_REPORT,
      }),
    ],
  },
];
