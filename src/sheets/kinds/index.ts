import type { SheetKind } from "../kind";
import { takeDownSheet } from "./actions/take-down";
import { windSheet } from "./actions/wind";
import { beamSheet } from "./beams/beam";
import { continuousSheet } from "./beams/continuous";
import { cellularSheet } from "./cellular/cellular";
import { sensitivitySheet } from "./cellular/sensitivity";
import { columnSheet } from "./columns/column";
import { columnsSheet } from "./columns/columns";
import { footingSheet } from "./foundations/footing";
import { floorSheet, raftSheet } from "./floors/floor";
import { pilesSheet } from "./foundations/piles";
import { frameSheet } from "./frames/frame";
import { seismicSheet } from "./seismic/seismic";
import { punchingSheet } from "./slabs/punching";
import { slabSheet } from "./slabs/slab";
import { stripSheet } from "./slabs/strip";
import { basementWallSheet } from "./walls/basement-wall";
import { coreSheet } from "./walls/core";
import { retainingWallSheet } from "./walls/retaining-wall";
import { shearWallSheet } from "./walls/shear-wall";
import { tankSheet } from "./walls/tank";

export const SHEET_KINDS: readonly SheetKind[] = [
  stripSheet,
  columnSheet,
  columnsSheet,
  beamSheet,
  continuousSheet,
  punchingSheet,
  coreSheet,

  slabSheet,
  takeDownSheet,
  windSheet,
  footingSheet,
  pilesSheet,
  basementWallSheet,
  retainingWallSheet,
  tankSheet,
  seismicSheet,
  shearWallSheet,
  cellularSheet,
  sensitivitySheet,
  floorSheet,
  raftSheet,
  frameSheet,
];
