const { runJest } = require("./jest");
const { build } = require("./setup");

build();
runJest([], { env: { ...process.env, RC_BROWSER: require("./browser").findOrInstallBrowser() } });
