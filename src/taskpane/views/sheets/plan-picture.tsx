import { Caption1, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { boxOf } from "../../../core/floors/plane";
import type { Units } from "../../../functions/units/units";
import type { FloorTables } from "../../../tables/plans/floor-tables";
import { usePane } from "../../context";

/** What a plan was read as, to look at before its sheet is built. */
export function PlanPicture({ plan: { outline, supports }, units }: { plan: FloorTables; units: Units }): ReactElement {
  const { say, language } = usePane();
  const { left, bottom, right, top } = boxOf(outline.map(([, x, y]) => ({ x, y })));
  const [width, height] = [right - left, top - bottom];
  const margin = Math.max(width, height) / 40;
  const perSize = units.factor.size / units.factor.span;
  const path = outline
    .map(([ring, x, y], i) => `${ring === outline[i - 1]?.[0] ? "L" : i ? "ZM" : "M"}${x} ${-y}`)
    .join("");
  const ink = tokens.colorBrandForeground1;
  const size = [width, height].map((side) => side.toLocaleString(language, { maximumFractionDigits: 2 })).join(" × ");
  return (
    <>
      <svg
        role="img"
        aria-label={say("Plan", "Planta")}
        viewBox={`${left - margin} ${-top - margin} ${width + 2 * margin} ${height + 2 * margin}`}
        style={{ maxHeight: 180 }}
      >
        <path
          d={`${path}Z`}
          fillRule="evenodd"
          fill={tokens.colorNeutralBackground5}
          stroke={tokens.colorNeutralForeground3}
          vectorEffect="non-scaling-stroke"
        />
        {supports.map(([kind, ...cells], i) => {
          const [x1, y1, x2, y2, ...sides] = cells.map(Number);
          const [b, h] = sides.map((side) => side * perSize);
          return kind === "column" ? (
            <rect key={i} x={x1 - b / 2} y={-y1 - h / 2} width={b} height={h} fill={ink} />
          ) : (
            <path
              key={i}
              d={`M${x1} ${-y1}L${x2} ${-y2}`}
              stroke={ink}
              strokeWidth={b}
              opacity={kind === "beam" ? 0.35 : 1}
            />
          );
        })}
      </svg>
      <Caption1>
        {`${size} ${units.symbol("span")}. ${say("Supports", "Apoyos")}: ${supports.length}. `}
        {say("Type the depth and the loads on the sheet.", "Escriba el canto y las cargas en la hoja.")}
      </Caption1>
    </>
  );
}
