# Compares the exported Java API with that of the commit in .ci/api-baseline, and fails on anything that breaks a caller.
# Then runs that commit's examples, built against that commit, on today's jars.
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

old=$work/baseline
old_jars=$old/inventory-app/target/launcher/lib
new_jars=inventory-app/target/launcher/lib
# Compiles one of the baseline's example projects against the baseline.
build_example() {
  mkdir "$work/$1"
  find "$old/examples/$1/src/main/java" -name '*.java' ! -name module-info.java -print0 |
    xargs -0 javac -encoding UTF-8 -cp "$old_jars/*" -d "$work/$1"
}

for program in embedding catalogue; do
  build_example $program
  java -cp "$work/$program:$old_jars/*" "com.example.$program.Main" >"$work/old.txt"
  java -cp "$work/$program:$new_jars/*" "com.example.$program.Main" | tee "$work/new.txt"
  # A better forecast may change a number, but nothing else.
  diff <(sed -E 's/[0-9.]+/N/g' "$work/old.txt") <(sed -E 's/[0-9.]+/N/g' "$work/new.txt")
done

build_example plugin
mkdir "$work/plugins"
jar --create --file "$work/plugins/example.jar" -C "$work/plugin" . -C "$old/examples/plugin/src/main/resources" .
./inventory check-plugin "$work/plugins/example.jar" --problems "$old/examples/plugin/problems.jsonl"

# Runs a command in both releases, and fails unless the new answers keep all that the old ones said.
same_answers() {
  "$old/inventory" "$@" --format json --plugins "$work/plugins" >"$work/old.jsonl"
  ./inventory "$@" --format json --plugins "$work/plugins" >"$work/new.jsonl"
  python3 .ci/checks/same_answers.py "$work/old.jsonl" "$work/new.jsonl"
}
same_answers solve "$old"/examples/problems/* "$old/examples/plugin/problems.jsonl"
same_answers simulate "$old"/examples/networks/*

shop=("$old/examples/shop/sales.csv" --items "$old/examples/shop/items.csv" --holding-rate 0.25 --fill-rate 0.98)
"$old/inventory" plan "${shop[@]}" --output "$work/old.csv" 2>/dev/null
./inventory plan "${shop[@]}" --plugins "$work/plugins" --distribution zero-inflated-poisson --output "$work/new.csv" 2>/dev/null
[[ $(head -n 1 "$work/new.csv") == "$(head -n 1 "$work/old.csv")"* ]]
echo "The examples of $baseline run on today's jars."
