# Plans the public spare-parts data, and compares rows with an exhaustive search.
data=../shared/data/spare-parts/raf.csv
[ -f "$data" ] || { echo "Skipped: $data is not here."; exit 0; }
python=python3
$python -c 'import numpy' 2>/dev/null || { install python3-numpy; python=/usr/bin/python3; }
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

./inventory plan $data --holding-cost 1 --shortage-cost 19 --fixed-cost 25 \
  --forecast stationary --distribution poisson --output "$out/costs.csv"
$python .ci/checks/exhaustive_ss.py $data "$out/costs.csv"

status=0
./inventory plan $data --holding-rate 0.25 --fill-rate 0.95 --fixed-cost 25 --output "$out/fill.csv" || status=$?
[ $status = 3 ]
[ "$(grep -c ',error,' "$out/fill.csv")" = 1 ]
grep ',error,.*price of zero' "$out/fill.csv"
