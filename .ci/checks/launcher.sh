# The README's first command, from another directory, with only the plan on standard output.
root=$PWD
cd /
plan=$("$root/inventory" plan "$root/examples/shop/sales.csv" --items "$root/examples/shop/items.csv" \
  --holding-rate 0.25 --fill-rate 0.98)
[[ $plan == sku,status,* ]]
[ "$(wc -l <<<"$plan")" = "$(wc -l <"$root/examples/shop/sales.csv")" ]
"$root/inventory" --version | grep '^inventory [0-9]'
