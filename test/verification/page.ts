import { SECTIONS } from "./figures";

const table = (columns, rows) =>
  [columns, columns.map((_, i) => (i && columns[i] !== "Note" ? "--:" : "---")), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
const like = (printed, value) =>
  value.toFixed(Math.max(String(printed).split(".")[1]?.length ?? 0, printed < 100 ? 2 : 0));

function section({ title, about, figures, unexplained }) {
  const notes = [...new Set(figures.map(({ why }) => why).filter(Boolean))];
  const rows = figures.map(({ what, ours, printed, why }) => [
    what,
    like(printed, printed),
    like(printed, ours),
    why ? notes.indexOf(why) + 1 : "",
  ]);
  return [
    `## ${title}`,
    about,
    table(["Figure", "Report", "RC", "Note"], rows),
    notes.map((why, i) => `${i + 1}. ${why}`).join("\n"),
    unexplained?.about,
    unexplained &&
      table(
        unexplained.columns,
        unexplained.rows.map(([name, ...ratios]) => [name, ...ratios.map((ratio) => ratio?.toFixed(2) ?? "–")]),
      ),
  ];
}

export const verificationPage = () =>
  [
    "<!-- Written by `npm run docs` from test/verification/figures.ts. -->",
    "# Verification",
    "RC's figures beside those of three published design reports, and of published examples for the newer codes. A figure with no note agrees within 0.5 % or one in its last printed digit. One with a note differs for the reason given, and the tests hold RC to a value worked out apart from it. No formula was bent to reach a printed number.",
    [
      "- **Prado**: M. Laborde, M. Bruno and S. Yozzi, _Memoria de cálculo, Edificio Citadino Prado_, 2015. EHE-08.",
      "- **Tarija**: a study of the deflections of waffle slabs in a building in Tarija, Bolivia. CBH-87.",
      "- **Mendoza**: M. Galdeano, P. Gómez and R. Politino, _Uso del hormigón celular en elementos estructurales_, UTN Facultad Regional Mendoza, 2020. CIRSOC-201.",
    ].join("\n"),
    ...SECTIONS.flatMap(section),
    "## The section solver",
    "The reports print no biaxial capacity. `RC.BIAXIAL` gives 1 within 0.01 % at five points of the surface that structuralcodes 0.6.4 finds for 300 × 500 mm with 8 Ø20. Its agreement with a fibre model is on the [sections page](sections.md#checks).",
  ]
    .filter(Boolean)
    .join("\n\n") + "\n";
