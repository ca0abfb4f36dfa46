const js = require("@eslint/js");
const office = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Imports point one way. Each folder may import its own rank's and the earlier ones'. */
const LAYERS = [
  ["core"],
  ["functions"],
  ["sheets"],
  ["workbook", "tables"],
  ["firm", "report"],
  ["taskpane"],
  ["preview", "help", "cli"],
];

const layering = LAYERS.map((folders, rank) => {
  const later = LAYERS.slice(rank + 1).flat();
  const patterns = [
    ...(later.length
      ? [{ regex: `^(\\.\\./)+(${later.join("|")})(/|$)`, message: "Imports point towards the core." }]
      : []),
    ...(rank < 3 ? [{ regex: "^(@univerjs|@fluentui|react|node:)", message: "This layer runs anywhere." }] : []),
  ];
  const hostGlobals = rank < 3 ? ["Excel", "Office", "window", "document"] : [];
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...hostGlobals] },
  };
});

const LOOKBEHIND = "/\\(\\?<[=!]/";
const noLookbehind = ["Literal[regex.pattern=$]", "Literal[value=$]", "TemplateElement[value.raw=$]"].map((node) => ({
  selector: node.replace("$", LOOKBEHIND),
  message: "Safari before 16.4 has no lookbehind, and the pane would not start on such a Mac.",
}));

module.exports = typescript.config(
  { ignores: ["dist", "lib", "coverage"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["test/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      "no-restricted-syntax": ["error", ...noLookbehind],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/only-throw-error": ["error", { allow: ["Error"] }],
    },
  },
  {
    files: ["src/core/**"],
    ignores: ["src/core/codes/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...noLookbehind,
        { selector: "Literal[value=/^(EHE|CBH|CIRSOC)/]", message: "A member never branches on a code's name." },
      ],
    },
  },
  {
    files: ["src/workbook/excel/**", "src/taskpane/main.tsx"],
    plugins: { "office-addins": office },
    rules: Object.fromEntries(Object.keys(office.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  {
    files: ["src/workbook/excel/**", "src/taskpane/**"],
    ignores: ["src/workbook/excel/run.ts"],
    rules: {
      "no-restricted-properties": ["error", { object: "Excel", property: "run", message: "Use run, which queues." }],
    },
  },
  ...layering,
);
