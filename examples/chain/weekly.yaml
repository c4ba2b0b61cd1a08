version: 1
history: sales.csv
items: [products.csv, stock.csv]
locations: locations.csv
suppliers: suppliers.csv
today: 2026-03-02
holding-rate: 25%
overall-fill-rate: 97%
lost-sales: true
