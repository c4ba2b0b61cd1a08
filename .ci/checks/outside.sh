# Uses the project as outsiders do, in a folder with a space in its name: the plugin, the embeddings and the archive.
work=$(mktemp -d)/"outside user"
trap 'rm -rf "$(dirname "$work")"' EXIT
mvn() { command mvn --batch-mode --quiet "$@"; }
first_archive=$(ls "$PWD"/inventory-archive/target/inventory-*.zip)

mkdir -p "$work/source"
git ls-files -z | tar --null -cf - -T - | tar -xf - -C "$work/source"
(cd "$work/source" && command mvn --batch-mode install -DskipTests) >"$work/install.log" || { tail -n 40 "$work/install.log"; exit 1; }
for module in api testkit distributions policies echelon planning io; do
  for kind in sources javadoc; do grep -q "Installing .*inventory-$module-.*-$kind.jar" "$work/install.log"; done
done
# A second build elsewhere gives the same archive.
cmp "$first_archive" "$work"/source/inventory-archive/target/inventory-*.zip

cd "$work"
command -v unzip >/dev/null || install unzip
unzip -q "$first_archive"
mv inventory-* app
inventory=$work/app/bin/inventory
export XDG_CACHE_HOME=$work/cache
# A runtime with the standard modules and none of the JDK's tools.
jdk=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
"$jdk/bin/jlink" --add-modules java.se,jdk.charsets,jdk.unsupported --output jre
JAVA_HOME=$work/jre "$inventory" plan app/examples/shop/sales.csv --items app/examples/shop/items.csv \
  --holding-rate 0.25 --fill-rate 0.98 --output plan.csv
[ "$(wc -l <plan.csv)" = "$(wc -l <app/examples/shop/sales.csv)" ]
# A full Java stores the loaded classes, and the next run uses them.
"$inventory" --version
JAVA_OPTS='-Xshare:on -Xlog:class+load:stdout' "$inventory" --version | grep 'shared objects file (top)' >/dev/null
bash -c 'source app/completion/inventory.bash && complete -p inventory'

cd "$work/app/examples/plugin"
mvn package
"$inventory" check-plugin target/example-plugin-1.0.jar --problems problems.jsonl
"$inventory" solve problems.jsonl --plugins target --format json
listing=$(INVENTORY_PLUGINS=target "$inventory" list)
grep 'zero-inflated-poisson .*example-plugin-1.0.jar' <<<"$listing"

for example in 'embedding:Reorder at 4, up to 10, for 8.0341' 'catalogue:\[tea\]: order [1-9]'; do
  name=${example%%:*}
  cd "$work/app/examples/$name"
  mvn package
  if ls target/dependency | grep -E 'guice|jackson'; then exit 1; fi
  java -cp 'target/classes:target/dependency/*' "com.example.$name.Main" | grep "${example#*:}"
  java -p target/classes:target/dependency -m "com.example.$name/com.example.$name.Main" | grep "${example#*:}"
done

# The library alone writes the app's plan, on the class path and on the module path.
cd "$work/app/examples/files"
mvn package
if ls target/dependency | grep -E 'guice|picocli|javalin'; then exit 1; fi
"$inventory" plan ../shop/sales.csv --lead-time 2w --holding-cost 0.1 --fill-rate 0.98 --output app.csv
java -cp 'target/classes:target/dependency/*' com.example.files.Main ../shop/sales.csv library.csv
cmp app.csv library.csv
java -p target/classes:target/dependency -m com.example.files/com.example.files.Main ../shop/sales.csv library.xlsx
unzip -tq library.xlsx
