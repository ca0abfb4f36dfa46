// How a sheet prints, and the pictures on it.
import { area } from "../../../src/sheets/area";
import { aRange, between, boolean, collection, keeper, object, oneOf, shape, text, whole } from "./rules";

export function pageLayout(areasOf, rangeOf) {
  const places = ["Left", "Center", "Right"].flatMap((side) => [`${side}Header`, `${side}Footer`]);
  const texts = keeper("HeaderFooter", Object.fromEntries(places.map((place) => [place, text])));
  const margin = between(0, 200);
  const rules = {
    PaperSize: oneOf("A4"),
    Orientation: oneOf("Portrait", "Landscape"),
    LeftMargin: margin,
    RightMargin: margin,
    TopMargin: margin,
    BottomMargin: margin,
    Zoom: shape({ horizontalFitToPages: whole(1, 32767), verticalFitToPages: whole(1, 32767) }),
  };
  let [printed, titles] = [[], null];
  return Object.assign(
    keeper("PageLayout", rules, { HeadersFooters: keeper("HeaderFooterGroup", {}, { DefaultForAllPages: texts }) }),
    {
      call: {
        SetPrintArea: [[(cells) => cells?.type === "RangeAreas"], ({ areas }) => void (printed = areas)],
        // The reference asks for whole rows.
        SetPrintTitleRows: [
          [(rows) => /^\$\d+:\$\d+$/.test(rows)],
          (rows) => {
            const [first, last] = rows.match(/\d+/g).map(Number);
            titles = area(first - 1, 0, last - first + 1, 16_384);
          },
        ],
        GetPrintTitleRowsOrNullObject: [[], () => titles && rangeOf(titles)],
        GetPrintAreaOrNullObject: [[], () => areasOf(printed)],
      },
    },
  );
}

/** The frozen rows and the filter. */
export function view(rangeOf) {
  const kept = {};
  const rangeAt = (part) => [[], () => (kept[part] ? rangeOf(kept[part]) : null)];
  const freeze = (count) => void (kept.frozen = area(0, 0, count, 16_384));
  const unused = oneOf(undefined, null);
  return {
    kept,
    freezePanes: object("WorksheetFreezePanes", {
      call: { FreezeRows: [[whole(0, 1000)], freeze], GetLocationOrNullObject: rangeAt("frozen") },
    }),
    autoFilter: object("AutoFilter", {
      call: {
        Apply: [[aRange, unused, unused], (cells) => void (kept.filter = cells.area)],
        GetRangeOrNullObject: rangeAt("filter"),
      },
    }),
  };
}

export function pageBreaks(breaks) {
  const add = ({ area }) => breaks[breaks.push(keeper("PageBreak", {}, { RowIndex: area.row })) - 1];
  return collection("PageBreakCollection", () => breaks, { Add: [[aRange], add] });
}

export function shapes(pictures) {
  const points = between(0, 1e6);
  function add(png) {
    const picture = keeper(
      "Shape",
      { Name: text, Left: points, Top: points, Width: points, Height: points, LockAspectRatio: boolean },
      { Type: "Image" },
    );
    picture.call.GetAsImage = [[oneOf("PNG")], () => png];
    pictures.push(Object.assign(picture, { id: `{picture-${pictures.length}}` }));
    return picture;
  }
  const GetItem = [[text], (id) => pictures.find((picture) => picture.id === id)];
  return collection("ShapeCollection", () => pictures, {
    AddImage: [[(png) => png.startsWith("iVBOR")], add],
    GetItem,
  });
}
