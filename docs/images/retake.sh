#!/usr/bin/env bash
# Takes the manual's pictures again, on the example shop. It needs Chromium and npm.
set -euo pipefail
cd "$(dirname "$0")/../.."
CHROMIUM=$(command -v chromium)
export CHROMIUM BROWSER_TEST_MODULES=$PWD/target/browser INVENTORY_CLASS_PATH=$PWD/inventory-app/target/launcher/inventory.jar

./inventory --version
npm install --prefix "$BROWSER_TEST_MODULES" --no-save --ignore-scripts --no-audit --no-fund "$(grep -o 'playwright-core@[0-9.]*' .ci/checks/browser.sh)"
node docs/images/retake.mjs
