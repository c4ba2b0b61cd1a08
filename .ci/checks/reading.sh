# Plans the small exports of other systems through the launcher, and prices the real invoice lines.
shared=../shared
[ -d $shared/plans/reading ] || { echo "Skipped: $shared is not here."; exit 0; }
python3 $shared/tools/check_plans.py $shared/plans/reading/*/

echo "No product fails for a last line at zero if it has ever been sold at a price"
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
lines=$shared/data/online-retail/transactions.csv.gz
./inventory plan $lines --key StockCode --period week --lead-time 2 --holding-rate 25% --fill-rate 0.95 \
  --output "$out/plan.csv" || [ $? = 3 ]
python3 - $lines "$out/plan.csv" <<'PYTHON'
import csv, gzip, sys

with gzip.open(sys.argv[1], "rt", encoding="utf-8") as file:
    priced = {line["StockCode"] for line in csv.DictReader(file) if float(line["UnitPrice"]) > 0 < int(line["Quantity"])}
with open(sys.argv[2], encoding="utf-8") as file:
    failed = {row["StockCode"] for row in csv.DictReader(file) if row["status"] == "error"}
assert not failed & priced, failed & priced
print(len(failed), "products have no sale at a price")
PYTHON
