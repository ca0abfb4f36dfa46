const { runJest } = require("./jest");
const { install } = require("./setup");

const NEED_A_BUILD = ["browser/", "cli/", "site/"];
const MAKE_WHOLE_FILES = ["sheets/", "firm/", "tables/schedules", "workbook/(read-sheet|upgrade)", "report/word"];

install();
runJest([...NEED_A_BUILD, ...MAKE_WHOLE_FILES].map((path) => `--testPathIgnorePatterns=<rootDir>/test/${path}`));
