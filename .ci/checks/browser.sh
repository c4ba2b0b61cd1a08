# Drives the workbench and the report in Debian's Chromium. playwright-core is the driver alone: it downloads no browser.
command -v chromium >/dev/null || install chromium
command -v npm >/dev/null || install nodejs npm
CHROMIUM=$(command -v chromium)
export CHROMIUM BROWSER_TEST_MODULES=$PWD/target/browser

npm install --prefix "$BROWSER_TEST_MODULES" --no-save --ignore-scripts --no-audit --no-fund playwright-core@1.64.1
mvn --batch-mode --no-transfer-progress --quiet --projects inventory-app --also-make test \
  -Dtest=BrowserTest -Dsurefire.failIfNoSpecifiedTests=false
