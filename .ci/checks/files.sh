# Reads the public data as it was published, and checks what a full disk and a kill leave behind.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
costs=(--holding-cost 1 --shortage-cost 19)
shop=(examples/shop/sales.csv "${costs[@]}")

./inventory plan "${shop[@]}" --output "$out/plan.csv"
cp "$out/plan.csv" "$out/old"

echo "A pipe, gzip, and another locale and time zone give the same plan"
gzip -c examples/shop/sales.csv |
  JAVA_OPTS="-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati" ./inventory plan - "${costs[@]}" |
  cmp - "$out/old"

echo "A failed write is status 2, and leaves the old plan"
status=0
./inventory plan "${shop[@]}" >/dev/full || status=$?
[ $status = 2 ]
status=0
(ulimit -f 1; JAVA_OPTS=-XX:-UsePerfData ./inventory plan "${shop[@]}" --output "$out/plan.csv" 2>/dev/null) || status=$?
[ $status = 2 ]
cmp "$out/plan.csv" "$out/old"

echo "A kill leaves the old plan and no draft"
awk 'BEGIN { print "sku,1,2,3"; for (i = 0; i < 300000; i++) print i "," i % 50 ",3,9" }' >"$out/many"
./inventory plan "$out/many" "${costs[@]}" --output "$out/plan.csv" &
run=$!
until compgen -G "$out/.inventory-*" >/dev/null; do kill -0 $run; sleep 0.05; done
kill $run
wait $run || true
cmp "$out/plan.csv" "$out/old"
[ "$(ls -A "$out" | wc -l)" = 3 ]

echo "Sales lines that do not fit the heap get a remedy"
awk 'BEGIN { print "sku,day,qty"; for (i = 0; i < 20000; i++) print i "," 1 + i % 9000 ",1" }' >"$out/many"
status=0
JAVA_OPTS=-Xmx256m ./inventory plan "$out/many" "${costs[@]}" 2>"$out/err" || status=$?
[ $status = 2 ]
grep JAVA_OPTS "$out/err"

data=../shared/data
[ -d $data ] || { echo "Skipped the public data: $data is not here."; exit 0; }
export JAVA_OPTS=-Xmx256m

echo "The workbook gives the same plan as its CSV"
./inventory plan $data/spare-parts/raf.csv "${costs[@]}" --output "$out/text.csv"
./inventory plan $data/spare-parts/raf.xls "${costs[@]}" --output "$out/workbook.csv"
cmp "$out/text.csv" "$out/workbook.csv"

echo "Every stock code is planned, and a cancelled order does not drive its stock"
./inventory plan $data/online-retail/transactions.csv.gz --key StockCode --period week --lead-time 2 "${costs[@]}" \
  --output "$out/retail.csv"
python3 - $data/online-retail/transactions.csv.gz "$out/retail.csv" <<'PYTHON'
import csv, gzip, sys

with gzip.open(sys.argv[1], "rt", encoding="utf-8") as file:
    lines = list(csv.DictReader(file))
with open(sys.argv[2], encoding="utf-8") as file:
    plan = {row["StockCode"]: row for row in csv.DictReader(file)}
assert set(plan) == {line["StockCode"] for line in lines}
net_sales = sum(int(line["Quantity"]) for line in lines if line["StockCode"] == "23166")
assert 0 < float(plan["23166"]["order_up_to"]) < net_sales, plan["23166"]
PYTHON
