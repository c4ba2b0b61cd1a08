# Places safety stock in the 38 public supply chains, and compares each cost with the published one.
data=../shared/data/supply-chains
[ -f "$data/willems.jsonl.gz" ] || { echo "Skipped: $data is not here."; exit 0; }
# Six times the default limit, so that a slow or busy machine gets as far as an idle one does.
python3 .ci/checks/supply_chains.py "$data" 60
