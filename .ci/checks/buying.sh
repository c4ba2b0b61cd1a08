# Runs the README's first command and the small reference cases through the launcher, and checks learned lead times on real deliveries.
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
./inventory plan --settings examples/shop/weekly.yaml --purchase-orders "$out/orders.xlsx" >"$out/plan.csv"
[ -s "$out/orders.xlsx" ]

shared=../shared
[ -d $shared/plans/buying ] || { echo "Skipped: $shared is not here."; exit 0; }
python3 $shared/tools/check_plans.py $shared/plans/{buying,judgement,drivers}/*/
python3 .ci/checks/lead_times.py $shared/data/deliveries/orders.csv.gz
