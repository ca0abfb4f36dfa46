// A Floor sheet's plan, from bay sizes or from a drawing.
import { Caption1, Field, Input, Select } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { text, type Text } from "../../../core/text";
import { requireBasis, type BasisSpec } from "../../../functions/call";
import type { SheetData } from "../../../sheets/kind";
import { drawnFloor } from "../../../tables/plans/drawn-floor";
import { readDxf, type Drawing } from "../../../tables/plans/dxf";
import { floorData } from "../../../tables/plans/floor-sheet";
import type { FloorTables } from "../../../tables/plans/floor-tables";
import { regularGrid } from "../../../tables/plans/regular-grid";
import { typedBays, typedLength } from "../../../tables/plans/typed-lengths";
import { TableError, refuse } from "../../../tables/problems";
import { usePane } from "../../context";
import { FileButton } from "../../file-button";
import { Notice } from "../../notice";
import { useStyles } from "../../styles";
import { PlanPicture } from "./plan-picture";

export const PLAN_STARTS = {
  grid: text("From a regular grid", "Desde una retícula regular"),
  dxf: text("From a DXF drawing", "Desde un dibujo DXF"),
};

export type PlanStart = keyof typeof PLAN_STARTS;

const LENGTHS = {
  baysX: ["span", text("Bays along x", "Vanos según x")],
  baysY: ["span", text("Bays along y", "Vanos según y")],
  b: ["size", text("Column along x", "Pilar según x")],
  h: ["size", text("Column along y", "Pilar según y")],
  overhang: ["span", text("Overhang past the columns", "Vuelo desde los pilares")],
  beamB: ["size", text("Beam's width", "Ancho de viga")],
  beamH: ["size", text("Beam's depth", "Canto de viga")],
  below: ["span", text("Storey below", "Altura inferior")],
  above: ["span", text("Storey above", "Altura superior")],
} as const;

type Length = keyof typeof LENGTHS;
type Typed = Partial<Record<Length | "beams" | "slab" | "columns" | "unit", string>>;
type Plan = FloorTables & { notes?: readonly Text[] };

const DRAWING_UNITS = { m: 1000, cm: 10, mm: 1, ft: 304.8, in: 25.4 };

function planOf(start: PlanStart, typed: Typed, basis: BasisSpec, drawing?: Drawing): Plan {
  const { units } = requireBasis(basis);
  const reading = (key: Length): [string, number, Text] => [
    typed[key] ?? "",
    units.factor[LENGTHS[key][0]],
    LENGTHS[key][1],
  ];
  const length = (key: Length): number | undefined => typedLength(...reading(key));
  const settings = { units, below: length("below"), above: length("above") };
  if (start === "dxf") {
    if (!drawing) refuse("Choose a DXF file.", "Elija un archivo DXF.");
    const [slabLayers, columnLayers] = [typed.slab, typed.columns].map((layer) => (layer ? [layer] : undefined));
    return drawnFloor(drawing, { ...settings, slabLayers, columnLayers, unit: Number(typed.unit) || undefined });
  }
  const [b = 0, h = b] = [length("b"), length("h")];
  const on = typed.beams as "edges" | "all" | "" | undefined;
  return regularGrid({
    ...settings,
    baysX: typedBays(...reading("baysX")),
    baysY: typedBays(...reading("baysY")),
    column: { b, h },
    overhang: length("overhang"),
    beams: on ? { on, b: length("beamB") ?? 0, h: length("beamH") ?? 0 } : undefined,
  });
}

function attempt<T>(work: () => T): T | TableError {
  try {
    return work();
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
}

/** `data` throws a RangeError whose message is for the user. */
export function usePlan(
  start: PlanStart | undefined,
  basis: BasisSpec,
): { fields?: ReactElement; data(this: void): SheetData | undefined } {
  const styles = useStyles();
  const { say } = usePane();
  const [typed, setTyped] = useState<Typed>({});
  const [file, setFile] = useState<{ name: string; drawing: Drawing | TableError }>();
  const read = file?.drawing;
  const drawing = read instanceof TableError ? undefined : read;
  const plan = useMemo(
    () =>
      start &&
      (start === "dxf" && read instanceof TableError ? read : attempt(() => planOf(start, typed, basis, drawing))),
    [start, typed, basis, read, drawing],
  );
  if (!plan) return { data: () => undefined };

  const { units } = requireBasis(basis);
  const setter =
    (key: keyof Typed) =>
    (_: unknown, { value }: { value: string }) =>
      setTyped({ ...typed, [key]: value });
  const input = (key: Length, placeholder?: string): ReactElement => (
    <Field label={`${say(LENGTHS[key][1])} [${units.symbol(LENGTHS[key][0])}]`}>
      <Input className={styles.shrinks} value={typed[key] ?? ""} placeholder={placeholder} onChange={setter(key)} />
    </Field>
  );
  const select = (key: keyof Typed, label: string, options: readonly (readonly [string, string])[]): ReactElement => (
    <Field label={label}>
      <Select value={typed[key] ?? ""} onChange={setter(key)}>
        {options.map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
  const layers = [
    ["", say("By their names", "Por sus nombres")] as const,
    ...(drawing?.layers ?? []).map((layer) => [layer, layer] as const),
  ];

  async function load(chosen: File): Promise<void> {
    const bytes = new Uint8Array(await chosen.arrayBuffer());
    setTyped({ ...typed, slab: "", columns: "", unit: "" });
    setFile({ name: chosen.name, drawing: attempt(() => readDxf(bytes)) });
  }

  const grid = (
    <>
      {input("baysX", "5 3×6 5")}
      {input("baysY", "6 6")}
      <div className={styles.pair}>
        {input("b")}
        {input("h")}
      </div>
      {input("overhang", "0")}
      {select("beams", say("Beams", "Vigas"), [
        ["", say("None", "Ninguna")],
        ["edges", say("On the outer lines", "En los ejes exteriores")],
        ["all", say("On every line", "En todos los ejes")],
      ])}
      {typed.beams && (
        <div className={styles.pair}>
          {input("beamB")}
          {input("beamH")}
        </div>
      )}
    </>
  );
  const dxf = (
    <>
      <FileButton label={say("Choose a DXF…", "Elegir un DXF…")} accept=".dxf" onFile={(chosen) => void load(chosen)} />
      {file && <Caption1>{file.name}</Caption1>}
      {drawing && (
        <>
          {select("slab", say("Layer of the outline and openings", "Capa del contorno y los huecos"), layers)}
          {select("columns", say("Layer of the columns and walls", "Capa de los pilares y muros"), layers)}
          {select("unit", say("The drawing's unit", "Unidad del dibujo"), [
            ["", say("From the file", "La del archivo")],
            ...Object.entries(DRAWING_UNITS).map(([name, mm]) => [String(mm), name] as const),
          ])}
        </>
      )}
    </>
  );
  const notes = plan instanceof TableError ? [] : (plan.notes ?? []).map((note) => say(note));
  return {
    fields: (
      <>
        {start === "grid" ? grid : dxf}
        <div className={styles.pair}>
          {input("below")}
          {input("above")}
        </div>
        {plan instanceof TableError ? (
          <Caption1 className={styles.muted}>{say(plan.words)}</Caption1>
        ) : (
          <PlanPicture plan={plan} units={units} />
        )}
        {notes.length > 0 && <Notice intent="warning">{notes.join(" ")}</Notice>}
      </>
    ),
    data() {
      if (plan instanceof TableError) throw new RangeError(say(plan.words));
      return floorData(plan, basis, start === "dxf" ? [`${file?.name}.`, ...notes].join(" ") : "");
    },
  };
}
