import type { ReactElement } from "react";
import type { Chart } from "../sheets/model";

export interface ChartProps {
  chart: Chart;
  /** The cells' values, for each series. */
  values: { x: unknown[]; y: unknown[] }[];
  width: number;
  height: number;
}

const MARGIN = { left: 74, right: 30, top: 12, bottom: 70 };

/** Round ticks that take in zero and every value. */
function ticksFor(values: readonly number[]): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low || 1) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.max(Math.ceil(high / step), Math.floor(low / step) + 1)];
  return Array.from({ length: last - first + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

const scale =
  (ticks: readonly number[], from: number, to: number) =>
  (value: number): number =>
    from + ((to - from) * (value - ticks[0])) / (ticks[ticks.length - 1] - ticks[0]);

const numbers = (cells: readonly unknown[]): number[] => cells.map((cell) => (typeof cell === "number" ? cell : 0));

/** A sheet's chart, drawn from the same ranges that Excel's would read. */
export function ChartPicture({ chart, values, width, height }: ChartProps): ReactElement {
  const side = Math.min(width, height - 48) - 10;
  const [left, right, top, bottom] = chart.toScale
    ? [(width - side) / 2, (width + side) / 2, 5, 5 + side]
    : [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const yTicks = chart.toScale ? [-1, 1] : ticksFor(values.flatMap(({ y }) => numbers(y)));
  const toY = chart.downward ? scale(yTicks, top, bottom) : scale(yTicks, bottom, top);
  const names = values[0].x;
  const xTicks = chart.toScale
    ? [-1, 1]
    : chart.categories
      ? [-0.5, names.length - 0.5]
      : ticksFor(values.flatMap(({ x }) => numbers(x)));
  const toX = scale(xTicks, left, right);
  const slot = (right - left) / names.length;
  const bars = chart.series.filter(({ mark }) => mark === "bars");
  const barWidth = (0.7 * slot) / bars.length;
  const labels = chart.categories
    ? names.map((name, i) => [i, String(name)] as const).filter(([i]) => i % Math.ceil(34 / slot) === 0)
    : xTicks.map((tick) => [tick, tick.toLocaleString("en")] as const);

  return (
    <svg
      role="img"
      aria-label={chart.name}
      width={width}
      height={height}
      fontFamily="Calibri, Carlito, sans-serif"
      fontSize={12}
      fill="#444"
      style={{ background: "#fff" }}
    >
      {!chart.toScale && (
        <g>
          {yTicks.map((tick) => (
            <g key={tick}>
              <line x1={left} x2={right} y1={toY(tick)} y2={toY(tick)} stroke={tick ? "#e3e3e3" : "#888"} />
              <text x={left - 6} y={toY(tick) + 4} textAnchor="end">
                {tick.toLocaleString("en")}
              </text>
            </g>
          ))}
          {labels.map(([at, label]) => (
            <text key={at} x={toX(at)} y={bottom + 16} textAnchor="middle">
              {label}
            </text>
          ))}
          <text x={(left + right) / 2} y={bottom + 34} textAnchor="middle">
            {chart.xTitle}
          </text>
          <text transform={`translate(14 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
            {chart.yTitle}
          </text>
        </g>
      )}
      {chart.series.map((series, s) => {
        const xs = numbers(values[s].x);
        const points = numbers(values[s].y)
          .map((y, i) => [toX(chart.categories ? i : xs[i]), toY(y)])
          // As in Excel, a line leaves out the empty cells after it.
          .filter((_, i) => series.mark !== "line" || chart.categories || typeof values[s].x[i] === "number");
        const shift = (bars.indexOf(series) - bars.length / 2) * barWidth;
        const legend = width / 2 + (s - chart.series.length / 2) * Math.min(150, width / chart.series.length);
        return (
          <g key={series.name} fill={series.colour}>
            {series.mark === "line" && (
              <polyline points={points.join(" ")} fill="none" stroke={series.colour} strokeWidth={2} />
            )}
            {series.mark === "points" &&
              points.map(([x, y], i) => <circle key={i} cx={x} cy={y} r={((series.size ?? 8) * 2) / 3} />)}
            {series.mark === "bars" &&
              points.map(([x, y], i) => (
                <rect key={i} x={x + shift} width={barWidth} y={Math.min(y, toY(0))} height={Math.abs(y - toY(0))} />
              ))}
            <rect x={legend} y={height - 22} width={10} height={10} />
            <text x={legend + 15} y={height - 13} fill="#444">
              {series.name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
