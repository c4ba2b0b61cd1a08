#!/usr/bin/env python3
"""Writes the example chain's made-up files beside this script. The seed is fixed, so they never change."""
import csv
import datetime
import math
import pathlib
import random

HERE = pathlib.Path(__file__).parent
WEEKS = [datetime.date(2025, 1, 6) + datetime.timedelta(weeks=k) for k in range(60)]
# name, source, lead time, size (zero if it does not sell)
LOCATIONS = [("Central", "", "", 0.6), ("North hub", "Central", "1w", 0), ("Leeds", "North hub", "1w", 1.2), ("York", "North hub", "1w", 0.7),
             ("Bath", "Central", "1w", 0.8), ("Exeter", "Central", "1w", 0.5)]
# code, description, supplier, cost, pack, units a week in a store of size one
PRODUCTS = [("TEA-01", "Breakfast tea 250 g", "Leaf & Co", 2.4, 6, 30), ("TEA-02", "Earl Grey 125 g", "Leaf & Co", 2.1, 6, 12),
            ("MUG-01", "Stoneware mug", "Kiln Works", 3.8, 4, 6), ("POT-01", "Glass teapot", "Kiln Works", 11.5, 1, 1.2)]
SUPPLIERS = [("Leaf & Co", "3w", 300), ("Kiln Works", "4w", 400)]
# weeks of sales on hand where that is not the usual
UNUSUAL = {("Central", "MUG-01"): 0.3, ("Bath", "MUG-01"): 0.2, ("Exeter", "MUG-01"): 25}


def poisson(mean):
    count, total = 0, random.expovariate(1)
    while total < mean:
        count, total = count + 1, total + random.expovariate(1)
    return count


def throughput(name):
    return sum(size if own == name else throughput(own) if source == name else 0 for own, source, _, size in LOCATIONS)


def write(name, rows):
    with open(HERE / name, "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


random.seed(11)
sales, stock = [["location", "sku", *WEEKS]], [["location", "sku", "on_hand", "on_order"]]
for code, _, supplier, _, pack, rate in PRODUCTS:
    swings = [math.exp(random.gauss(0, 0.15)) for _ in WEEKS]
    for name, source, _, size in LOCATIONS:
        if (name, code) == ("York", "POT-01"):
            continue
        if size:
            sales.append([name, code, *(poisson(rate * size * swing) for swing in swings)])
        flow = rate * throughput(name)
        coming = flow * (1 if source else 2.5)
        stock.append([name, code, round(flow * UNUSUAL.get((name, code), random.uniform(1, 1.8))), pack * round(coming / pack)])
write("sales.csv", sales)
write("stock.csv", stock)
write("locations.csv", [["location", "supplied_by", "lead_time"]] + [row[:3] for row in LOCATIONS])
write("products.csv", [["sku", "description", "supplier", "unit_cost", "pack_size"]] + [row[:5] for row in PRODUCTS])
write("suppliers.csv", [["supplier", "lead_time", "min_order_value"], *SUPPLIERS])
