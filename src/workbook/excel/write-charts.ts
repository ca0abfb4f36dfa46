import { text, type Text } from "../../core/text";
import type { Chart, Series, Sheet } from "../../sheets/model";
import { squarePlot } from "../geometry";
import type { Extra, Extras } from "./extras";
import { rangeOf } from "./write-sheet";

function addSeries(worksheet: Excel.Worksheet, chart: Excel.Chart, spec: Series, categories: boolean): void {
  const series = chart.series.add(spec.name);
  series.setValues(rangeOf(worksheet, spec.y));
  series.setXAxisValues(rangeOf(worksheet, spec.x));
  if (spec.mark === "points") series.chartType = categories ? "LineMarkers" : "XYScatter";
  else if (spec.mark === "line" && categories) series.chartType = "Line";
}

function paint(series: Excel.ChartSeries, { mark, colour, size = 8 }: Series, categories: boolean): void {
  if (mark === "bars") {
    series.format.fill.setSolidColor(colour);
  } else if (mark === "line") {
    series.format.line.color = colour;
  } else {
    if (categories) series.format.line.lineStyle = "None";
    series.markerStyle = "Circle";
    series.markerSize = size;
    series.markerBackgroundColor = series.markerForegroundColor = colour;
  }
}

function drawToScale(chart: Excel.Chart, { area }: Chart, sheet: Sheet): void {
  for (const axis of [chart.axes.categoryAxis, chart.axes.valueAxis]) {
    axis.minimum = -1;
    axis.maximum = 1;
    axis.majorGridlines.visible = false;
    axis.visible = false;
  }
  const { left, top, side } = squarePlot(area, sheet);
  const { plotArea } = chart;
  plotArea.position = "Custom";
  plotArea.insideLeft = left;
  plotArea.insideTop = top;
  plotArea.insideWidth = plotArea.insideHeight = side;
}

function labelAxes({ axes: { categoryAxis, valueAxis } }: Excel.Chart, spec: Chart): void {
  if (spec.downward) valueAxis.reversePlotOrder = true;
  categoryAxis.title.text = spec.xTitle;
  valueAxis.title.text = spec.yTitle;
  categoryAxis.tickLabelPosition = spec.downward ? "High" : "Low";
  valueAxis.numberFormat = spec.yFormat;
}

function showLegend({ title, legend }: Excel.Chart): void {
  title.visible = false;
  legend.visible = true;
  legend.position = "Bottom";
}

function looksOf(chart: Excel.Chart, spec: Chart, sheet: Sheet): Extra[] {
  const its = (en: string, es: string): Text =>
    text(`${en} in the chart "${spec.name}"`, `${es} en el gráfico "${spec.name}"`);
  return [
    ...spec.series.map((series, i): Extra => [
      its(`the style of "${series.name}"`, `el estilo de "${series.name}"`),
      () => paint(chart.series.getItemAt(i), series, spec.categories),
    ]),
    [its("the legend", "la leyenda"), () => showLegend(chart)],
    spec.toScale
      ? [its("equal scales", "las escalas iguales"), () => drawToScale(chart, spec, sheet)]
      : [its("the format of the axes", "el formato de los ejes"), () => labelAxes(chart, spec)],
  ];
}

/** Undefined, with no chart left, if Excel refuses its data: it would show the series that Excel guessed. */
async function addChart(extras: Extras, worksheet: Excel.Worksheet, spec: Chart): Promise<Excel.Chart | undefined> {
  const what = text(`the chart "${spec.name}"`, `el gráfico "${spec.name}"`);
  const type = spec.categories ? "ColumnClustered" : "XYScatterLinesNoMarkers";
  const chart = worksheet.charts.add(type, rangeOf(worksheet, spec.series[0].y), "Columns");
  if (!(await extras.add(what, () => undefined))) return undefined;
  const filled = await extras.add(what, async () => {
    chart.series.load("count");
    await extras.context.sync();
    for (let guess = chart.series.count - 1; guess >= 0; guess--) chart.series.getItemAt(guess).delete();
    for (const series of spec.series) addSeries(worksheet, chart, series, spec.categories);
    const { row, column, rows, columns } = spec.area;
    chart.name = spec.name;
    chart.setPosition(worksheet.getCell(row, column), worksheet.getCell(row + rows - 1, column + columns - 1));
    // The data runs past the sheet's hidden rows.
    chart.plotVisibleOnly = false;
  });
  if (filled) return chart;
  const stays = text(
    `the removal of the unfinished chart "${spec.name}": delete it`,
    `quitar el gráfico incompleto "${spec.name}": elimínelo`,
  );
  await extras.add(stays, () => chart.delete());
  return undefined;
}

export async function writeCharts(extras: Extras, worksheet: Excel.Worksheet, sheet: Sheet): Promise<void> {
  const looks: Extra[] = [];
  for (const spec of sheet.charts) {
    const chart = await addChart(extras, worksheet, spec);
    if (chart) looks.push(...looksOf(chart, spec, sheet));
  }
  await extras.set(looks);
}
