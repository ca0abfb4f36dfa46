const { runJest } = require("./jest");
const { install } = require("./setup");

const NEED_A_BUILD = ["browser/", "cli/", "site/(?!docs)"];
const CALCULATE_EVERY_SHEET = ["sheets/", "firm/stored"];

install();
runJest([...NEED_A_BUILD, ...CALCULATE_EVERY_SHEET].map((path) => `--testPathIgnorePatterns=<rootDir>/test/${path}`));
