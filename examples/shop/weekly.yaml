version: 1
history: sales-lines.csv
items: [products.csv, stock.csv]
suppliers: suppliers.csv
open-orders: open-orders.csv
group-by: Category
holding-rate: 25%
overall-fill-rate: 98%
company: Example Coffee Shop
# The morning after these exports were made. In your own file, leave it out or give --today.
today: 2025-12-29
