import { PRADO_PILES } from "../../src/sheets/kinds/foundations/piles.example";
import { differing, each, example, further } from "./figure";
import { FYD, steelFor } from "./reports";

function pileFigures() {
  const piles = further(PRADO_PILES, "pile").members.map(({ x, y }) => [x, y]);
  const core = (key) => example("PILES", PRADO_PILES, key, { piles });
  const corner = (sign) =>
    differing(
      [0, 1],
      "The report divides the wind moment by the number of rows, though its sums of squares run over all twelve piles. Its reactions do not balance its moments; those that do exceed the piles' 113 tf in compression and 17 tf in tension.",
      (i) => [502.7, 605.5][i] / 12 + sign * (([1474.8, 1438.7][i] * 2.1) / 29.4 + ([196.1, 207.8][i] * 1.4) / 15.68),
    );
  const ties = further(PRADO_PILES, "tie");
  const tieSteel = (i) => {
    const T = 100 * ties.members[i].R;
    return steelFor(T * (1 - 0.255), 25, 55.5, 250 / 1.5) + T / FYD;
  };
  return [
    ...each("greatest reaction [tf]", core("R_max"), [99.6, 130.1], corner(1)),
    ...each("least reaction [tf]", core("R_min"), [-19.5, -5.7], corner(-1)),
    ...each("tie [cm²]", example("PILECAP", further(PRADO_PILES, "cap"), "As"), [23]),
    ...each(
      "steel on each face [cm²]",
      example("TIEBEAM", ties, "As"),
      [6.06, 9.15, 6.22],
      differing(
        [0, 1, 2],
        "The report's figures are near the steel for the moment plus that for the whole tension. The tension acts at mid-depth, so RC takes the moment about the steel first, as the report does for its tank.",
        tieSteel,
      ),
    ),
  ];
}

export const FOUNDATIONS = [
  {
    title: "Piles sheet: Prado 2.4.3 and 7",
    about:
      "The core's twelve piles, the two-pile cap and three centring beams. The cap's column and depth are deduced, and each beam's reaction is its printed moment over 10 cm. The core's cap and the strap beams cannot be checked: their design loads are not printed.",
    figures: pileFigures(),
  },
];
