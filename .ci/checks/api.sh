# Compares the exported Java API with that of the commit in .ci/api-baseline, and fails on anything that breaks a caller.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mvn --batch-mode --quiet --file .ci/japicmp.xml -DoutputDirectory="$work/tool" \
  org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies

# Prints a built checkout's library jars, and the packages that they export to everyone, as japicmp takes them.
jars() { ls "$1"/inventory-app/target/launcher/lib/inventory-*.jar | paste -sd ';'; }
exported() { sed -n 's/^ *exports \([a-z.]*\);/\1/p' "$1"/inventory-*/src/main/java/module-info.java | paste -sd ';'; }

compare() {
  java -cp "$work/tool/*" japicmp.JApiCmp --old "$1" --new "$(jars .)" --include "$2" --include-exclusively \
    --only-incompatible --error-on-binary-incompatibility --error-on-source-incompatibility --ignore-missing-classes
}

./inventory --version

echo "The comparison must catch a removed method. Trying it against an API that had one more:"
mkdir "$work/more"
cp inventory-app/target/launcher/lib/inventory-api-*.jar "$work/more.jar"
sed 's/private Require() {}/& public static void removedSince() {}/' \
  inventory-api/src/main/java/dev/inventory/api/Require.java >"$work/Require.java"
javac -encoding UTF-8 -cp 'inventory-app/target/launcher/lib/*' -d "$work/more" "$work/Require.java"
jar --update --file "$work/more.jar" -C "$work/more" dev
if compare "$work/more.jar" "$(exported .)" >"$work/report" 2>&1; then exit 1; fi
grep -m 1 'REMOVED METHOD.*removedSince' "$work/report"

baseline=$(grep -v '^#' .ci/api-baseline)
if ! git cat-file -e "$baseline^{commit}" 2>/dev/null; then
  echo "Skipped: this clone's history lacks the baseline $baseline."
  exit 0
fi
mkdir "$work/baseline"
git archive "$baseline" | tar -xf - -C "$work/baseline"
"$work/baseline/inventory" --version
compare "$(jars "$work/baseline")" "$(exported "$work/baseline")" | tail -n +3
echo "The API is compatible with $baseline."
