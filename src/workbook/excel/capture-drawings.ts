import { text } from "../../core/text";
import { area, areaAt } from "../../sheets/area";
import type { Area, Chart, Picture, Series } from "../../sheets/model";
import { COLOURS } from "../../sheets/styles";
import { placeAt, type Sizes } from "../geometry";
import { splitReference } from "../tokens";
import { colourOf, type Source } from "./capture-source";
import { hasApi } from "./run";

const MARKS: Partial<Record<string, Series["mark"]>> = {
  ColumnClustered: "bars",
  Line: "line",
  LineMarkers: "points",
  XYScatter: "points",
  XYScatterLines: "line",
  XYScatterLinesNoMarkers: "line",
  XYScatterSmooth: "line",
  XYScatterSmoothNoMarkers: "line",
};

/** Older Excel cannot tell a bar's colour. */
const PALETTE = [COLOURS.blue, COLOURS.orange, COLOURS.green, COLOURS.navy, COLOURS.red];

/** Points that an edge may be off its cell's by rounding. */
const SLACK = 2;

function cellsUnder({ left, top, width, height }: Excel.Chart, { columnWidths, rowHeights }: Sizes): Area {
  const [row, lastRow] = [top + SLACK, top + height - SLACK].map((at) => placeAt(rowHeights, at)[0]);
  const [column, lastColumn] = [left + SLACK, left + width - SLACK].map((at) => placeAt(columnWidths, at)[0]);
  return area(row, column, lastRow - row + 1, lastColumn - column + 1);
}

/** Undefined for a type, or a source, that a Chart cannot hold. */
async function captureChart({ context, name }: Source, chart: Excel.Chart, sizes: Sizes): Promise<Chart | undefined> {
  chart.series.load("items/name, items/chartType");
  await context.sync();
  const { items } = chart.series;
  if (!items.length || !items.every(({ chartType }) => MARKS[chartType])) return undefined;
  const categories = !items[0].chartType.startsWith("XY");
  const requests = items.map((one) => {
    const mark = MARKS[one.chartType] as Series["mark"];
    if (mark === "points") one.load(["markerSize", "markerBackgroundColor"]);
    const dimensions = categories ? (["Categories", "Values"] as const) : (["XValues", "YValues"] as const);
    const sources = dimensions.map((dimension) => one.getDimensionDataSourceString(dimension));
    return { one, mark, sources, line: mark === "line" ? one.format.line.load("color") : undefined };
  });
  const { categoryAxis, valueAxis } = chart.axes;
  valueAxis.load(["visible", "numberFormat", "reversePlotOrder"]);
  const titles = [categoryAxis, valueAxis].map(({ title }) => title.load(["visible", "text"]));
  await context.sync();

  const series = requests.flatMap(({ one, mark, sources, line }, i): Series[] => {
    const [x, y] = sources.map(({ value }) =>
      splitReference(value.replace(/^=/, ""))[0] === name ? areaAt(value) : undefined,
    );
    const colour = colourOf(mark === "points" ? one.markerBackgroundColor : line?.color) ?? PALETTE[i % PALETTE.length];
    return x && y ? [{ name: one.name, mark, colour, size: mark === "points" ? one.markerSize : undefined, x, y }] : [];
  });
  if (series.length < items.length) return undefined;
  const [xTitle, yTitle] = titles.map((title) => (title.visible ? title.text : ""));
  return {
    name: chart.name,
    area: cellsUnder(chart, sizes),
    categories,
    xTitle,
    yTitle,
    yFormat: valueAxis.numberFormat,
    downward: valueAxis.reversePlotOrder || undefined,
    toScale: (!categories && !valueAxis.visible) || undefined,
    series,
  };
}

export async function captureCharts(source: Source, sizes: Sizes): Promise<Chart[]> {
  const { charts } = source.worksheet;
  charts.load("items/name, items/left, items/top, items/width, items/height");
  await source.context.sync();
  if (charts.items.length && !hasApi("1.15")) {
    source.leftOut.push(
      text(
        "its charts, which need Excel 2024 or Microsoft 365",
        "sus gráficos, que necesitan Excel 2024 o Microsoft 365",
      ),
    );
    return [];
  }
  const captured: Chart[] = [];
  for (const chart of charts.items) {
    // Excel refuses to describe some types, such as a waterfall.
    const kept = await captureChart(source, chart, sizes).catch(() => undefined);
    if (kept) captured.push(kept);
    else source.leftOut.push(text(`the chart "${chart.name}"`, `el gráfico "${chart.name}"`));
  }
  return captured;
}

/** Text boxes and drawn shapes are kept as pictures of themselves. Charts are listed here too, as unsupported. */
export async function capturePictures({ context, worksheet: { shapes } }: Source): Promise<Picture[]> {
  shapes.load("items/name, items/type, items/left, items/top, items/width, items/height");
  await context.sync();
  const drawn = shapes.items.filter(({ type }) => String(type) !== "Unsupported");
  const images = drawn.map((shape) => shape.getAsImage("PNG"));
  await context.sync();
  return drawn.map(({ name, left, top, width, height }, i) => ({
    name,
    png: images[i].value,
    left,
    top,
    width,
    height,
  }));
}
