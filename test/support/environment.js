const { TestEnvironment } = require("jest-environment-node");
const { loadShared } = require("./shared-source");

/** Classes whose instances pass between the tests and the shared source, so both must have the same ones. */
const CLASSES = { Error, RangeError, TypeError, SyntaxError, Map, Set, Date, Float64Array };

module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    Object.assign(this.global, CLASSES, { loadShared });
  }
};
