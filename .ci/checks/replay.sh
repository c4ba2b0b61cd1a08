# Replays the default plan on real demand, and holds its cost and its fill rate to their targets.
data=../shared/data
[ -f ../shared/tools/replay.py ] || { echo "Skipped: ../shared/tools/replay.py is not here."; exit 0; }
python=python3
$python -c 'import numpy' 2>/dev/null || { install python3-numpy; python=/usr/bin/python3; }

# Fails unless the share of the cheapest baseline's cost is at most the target.
cost() {
  $python -B ../shared/tools/replay.py "$1" |
    awk -v most="$2" '{ print } /^product costs/ { met = $4 <= most } END { exit !met }'
}

# Fails unless a backtest that promises 95% achieves it within two points.
fill_rate() {
  ./inventory backtest "$@" --fill-rate 0.95 |
    awk '{ print } /^Fill rate: promised/ { met = $6 + 0 >= 93 && $6 + 0 <= 97 } END { exit !met }'
}

# Learning takes one core, so two replays run side by side.
cost retail-weekly 0.85 &
cost hospital 0.90
cost spare-parts 0.97
wait $!

fill_rate $data/retail-weekly/sales.csv --in-stock $data/retail-weekly/in-stock.csv \
  --items $data/retail-weekly/master.csv --group-by Department,ProductGroup --lost-sales --lead-time 2 --holding-cost 0.2
fill_rate $data/hospital/demand.csv --lead-time 1 --holding-cost 1
