# Tests inventory-spark in local mode, then submits its job and compares the plans with those of one machine.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mvn --batch-mode --no-transfer-progress -Pspark --projects inventory-spark --also-make -Dmaven.javadoc.skip \
  -Dtest='dev.inventory.spark.*Test' -Dsurefire.failIfNoSpecifiedTests=false \
  verify dependency:copy-dependencies -DincludeScope=provided -DexcludeGroupIds=dev.inventory | grep -E 'Tests run|ERROR|BUILD'

# Spark's own jars make a Spark home. Everything listens on loopback only.
mkdir "$work/spark"
cp -r inventory-spark/target/dependency "$work/spark/jars"
touch "$work/spark/RELEASE"
export SPARK_HOME=$work/spark SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost
job=$(ls "$PWD"/inventory-spark/target/*-job.jar)

# Takes Spark's options, then --, then the job's.
submit() {
  local options=()
  while [ "$1" != -- ]; do options+=("$1"); shift; done
  shift
  java -cp "$SPARK_HOME/jars/*" --add-opens=java.base/{sun.nio.ch,java.nio,sun.util.calendar}=ALL-UNNAMED \
    org.apache.spark.deploy.SparkSubmit --conf spark.ui.enabled=false --conf spark.sql.adaptive.enabled=false \
    "${options[@]}" "$job" "$@" 2>"$work/log" || { tail -n 30 "$work/log"; return 1; }
}

compare() {
  local name=$1 master=$2 partitions=$3
  shift 3
  [ -f "$work/$name.csv" ] || ./inventory plan "$@" --output "$work/$name.csv" 2>/dev/null
  submit --master "$master" --conf spark.sql.shuffle.partitions="$partitions" \
    --conf spark.sql.files.minPartitionNum="$partitions" --conf spark.sql.files.openCostInBytes=1 \
    --conf spark.sql.autoBroadcastJoinThreshold=-1 "${spark_options[@]}" -- "$@" --output "$work/$name-$partitions.csv"
  python3 .ci/checks/same_plan.py "$work/$name.csv" "$work/$name-$partitions.csv"
}

# Separate executor processes, with a plugin's distribution sent through --jars.
./inventory --version
javac -encoding UTF-8 -cp 'inventory-app/target/launcher/lib/*' -d "$work/classes" examples/plugin/src/main/java/com/example/plugin/*.java
mkdir "$work/plugins"
jar --create --file "$work/plugins/example.jar" -C "$work/classes" . -C examples/plugin/src/main/resources .
spark_options=(--jars "$work/plugins/example.jar")
INVENTORY_PLUGINS=$work/plugins compare shop 'local-cluster[2,1,1024]' 4 examples/shop/sales.csv --key sku --period week \
  --lead-time 2 --holding-cost 1 --fill-rate 0.95 --fixed-cost 20 --distribution zero-inflated-poisson

# A buyer's files, with one goal, a budget, drivers and the purchase orders.
spark_options=()
shop=examples/shop
printf 'SKU,start,end,promotion\nCOF-001,2025-09-01,2025-09-14,leaflet\nCOF-002,2026-01-05,2026-01-11,leaflet\n' >"$work/drivers.csv"
printf 'SKU,start,end,factor\nTEA-001,2026-01-01,2026-01-31,1.5\n' >"$work/changes.csv"
buying=($shop/sales-lines.csv --key SKU --date Date --quantity Quantity --period day --items $shop/products.csv --items $shop/stock.csv
  --suppliers $shop/suppliers.csv --open-orders $shop/open-orders.csv --today 2025-12-29 --holding-rate 0.25 --overall-fill-rate 0.98
  --order-budget 5000 --holidays DE-BY --drivers "$work/drivers.csv" --adjustments "$work/changes.csv")
./inventory plan "${buying[@]}" --output "$work/buying.csv" --purchase-orders "$work/own-orders.csv" 2>/dev/null
compare buying 'local[2]' 3 "${buying[@]}" --purchase-orders "$work/orders.csv"
diff <(sort "$work/own-orders.csv") <(sort "$work/orders.csv")

# A chain with a supplier's minimum, and a hub that no file has a row for.
chain=examples/chain
grep -v '^North hub,POT' $chain/stock.csv >"$work/stock.csv"
network=($chain/sales.csv --key location,sku --period week --items $chain/products.csv --items "$work/stock.csv"
  --locations $chain/locations.csv --suppliers $chain/suppliers.csv --today 2026-03-02 --holding-rate 0.25 --lost-sales)
compare chain 'local[2]' 3 "${network[@]}" --overall-fill-rate 0.97
# Its warehouse and packs hold so much that a budget takes several passes.
compare budget 'local[2]' 3 "${network[@]}" --stock-budget 700

data=../shared/data
[ -d $data ] || { echo "Skipped the public data: $data is not here."; exit 0; }
python3 - $data/retail-weekly "$work/items.csv" <<'PYTHON'
import csv, sys
master, stock = (list(csv.reader(open(f"{sys.argv[1]}/{name}.csv"))) for name in ("master", "stock"))
assert [row[:2] for row in master] == [row[:2] for row in stock]
csv.writer(open(sys.argv[2], "w", newline="")).writerows(a + b[2:] for a, b in zip(master, stock))
PYTHON
for partitions in 1 7; do
  compare retail 'local[2]' $partitions $data/retail-weekly/sales.csv --key Store,Product --period week \
    --items "$work/items.csv" --in-stock $data/retail-weekly/in-stock.csv --group-by Department,ProductGroup \
    --lead-time 2 --holding-cost 0.2 --shortage-cost 1 --lost-sales
  compare spares 'local[2]' $partitions $data/spare-parts/raf.csv --key 'Item Ref no' --period month \
    --column 'lead_time=Lead Time (months)' --holding-cost 1 --overall-fill-rate 0.95 --fixed-cost 25
done
