/** Why a method gives no number. The words for each are in `reasons.ts` of its topic in the catalogue. */
export type Reason =
  // materials
  | "strengthOutsideCode"
  | "steelOutsideCode"
  | "steelUnderCode"
  | "noLightweight"
  | "noCreep"
  // sections
  | "noCrackWidth"
  | "noTorsion"
  | "notConverged"
  | "compressionSteelIneffective"
  | "oneLayerInTension"
  | "outlineCrosses"
  | "holeOutside"
  | "axialAloneFails"
  | "tooMuchToDraw"
  | "noDepth"
  // bars
  | "barsNotSymmetric"
  | "barsOverlap"
  | "barOutside"
  | "noBarsFit"
  | "noSpacingFits"
  | "noBondFactor"
  | "noHookInCompression"
  | "noLap"
  | "coverTooThin"
  | "coverNeedsStudy"
  | "noneInStock"
  | "patternTooFew"
  | "tooManyBars"
  // beams
  | "noSpanDepthTable"
  | "deepBeam"
  // columns
  | "tooSlender"
  | "unstable"
  | "mechanism"
  | "noColumnBars"
  // slabs
  | "outerPerimeterNeedsRho"
  // floors
  | "ringTooShort"
  | "verticesCoincide"
  | "edgesCross"
  | "vertexOnEdge"
  | "openingOffSlab"
  | "supportOffSlab"
  | "supportTooShort"
  | "supportsCoincide"
  | "zoneOffSlab"
  | "loadOffSlab"
  | "pointOffSlab"
  | "noPoints"
  | "linesTooClose"
  | "floorTooLarge"
  | "floorTooThin"
  | "floorMechanism"
  | "floorMovesFreely"
  | "floorOutOfBalance"
  | "floorLifts"
  | "contactNotSettled"
  | "crackingNotSettled"
  // walls
  | "noWallRules"
  | "noDuctileWalls"
  | "notAWall"
  // foundations
  | "overturns"
  | "noFooting"
  | "noPiles"
  | "pilesCoincide"
  | "pilesInLine"
  | "onePileInBending"
  | "flexibleCap"
  | "strutTooFlat"
  | "notACorbel"
  | "corbelTooShallow"
  | "outsideSubgradeTable"
  // analysis
  | "beamMechanism"
  | "frameMechanism"
  | "frameUnstable"
  | "freeToMove"
  | "tooMuchRedistribution"
  // seismic
  | "noSpectrumInZone0"
  | "siteNeedsStudy"
  | "noWallAlongX"
  | "noWallAlongY"
  | "noTorsionalStiffness"
  | "storeyWithoutWeight"
  | "outsideStiffnessTable"
  // cellular
  | "densityOutsideMixes"
  | "cementOutsideMixes"
  | "strengthOutsideMixes"
  | "densityOutsideConductivities"
  | "tooColdForTable"
  | "tooLightForFireTable"
  | "noFireThickness"
  | "massOutsideLaw"
  | "cylinderOutOfShape"
  | "anchorsInLightweight";

/** Thrown where a method has no answer at all; returned in place of one result that alone has none. */
export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    readonly values: Readonly<Record<string, number>> = {},
  ) {
    super(reason);
  }
}
