/** The clauses of the strut-and-tie models that caps and corbels follow under every code. */
export const MODEL = {
  rigidCap: "EHE-08 58.2.1",
  ties: "EHE-08 58.4.1.2",
  twoPiles: "EHE-08 58.4.1.2.1.2",
  bands: "EHE-08 58.4.1.2.2",
  bursting: "EHE-08 61.3",
  corbelJoint: "EHE-08 64.1.2",
  corbelTie: "EHE-08 64.1.2.1",
};
