"""Generates the example shop's CSV files in this folder: python3 generate.py

No real shop's data is in it.
"""
import csv
import datetime
import math
import pathlib
import random

WEEKS = [datetime.date(2024, 1, 1) + datetime.timedelta(weeks=k) for k in range(104)]
# Each category's seasonal swing, and the week of its peak.
SEASONS = {"Coffee": (0.1, 2), "Tea": (0.3, 3), "Cold drinks": (0.6, 29), "Equipment": (0.35, 49), "Spares": (0, 0)}
# sku, description, category, customers a week, units a customer, yearly growth, unit cost, lead time, pack
ITEMS = [
    ("COF-001", "House blend 250 g", "Coffee", 70, 1.4, 0.05, 4.2, "1w", 12),
    ("COF-002", "House blend 1 kg", "Coffee", 16, 1.8, 0.1, 14.5, "1w", 6),
    ("COF-003", "Ethiopia Guji 250 g", "Coffee", 21, 1.1, 0.3, 6.8, "3w", 12),
    ("COF-004", "Decaf 250 g", "Coffee", 8, 1.1, 0, 4.9, "1w", 12),
    ("COF-005", "Capsules, box of 10", "Coffee", 34, 3, -0.35, 2.1, "2w", 20),
    ("TEA-001", "Breakfast tea 125 g", "Tea", 26, 1.2, 0, 2.6, "2w", 10),
    ("TEA-002", "Earl Grey 125 g", "Tea", 15, 1.1, 0, 2.9, "2w", 10),
    ("TEA-003", "Sencha 100 g", "Tea", 5, 1.1, 0.15, 5.4, "5w", 10),
    ("TEA-004", "Chai 125 g", "Tea", 9, 1.3, 0.1, 3.3, "2w", 10),
    ("CLD-001", "Cold brew, can", "Cold drinks", 55, 2.2, 0.25, 1.1, "10d", 24),
    ("CLD-002", "Iced tea, bottle", "Cold drinks", 38, 1.6, 0, 0.9, "10d", 24),
    ("CLD-003", "Tonic, bottle", "Cold drinks", 12, 2.5, -0.1, 0.6, "10d", 24),
    ("EQP-001", "Paper filters, 100", "Equipment", 19, 1.5, 0, 1.9, "2w", 10),
    ("EQP-002", "Pour-over dripper", "Equipment", 3.5, 1, 0, 9.5, "3w", 4),
    ("EQP-003", "Hand grinder", "Equipment", 1.4, 1, 0.2, 38, "6w", 1),
    ("EQP-004", "Espresso machine", "Equipment", 0.3, 1, 0, 410, "4w", 1),
    ("SPR-001", "Group gasket", "Spares", 0.4, 5, 0, 1.7, "3w", 5),
    ("SPR-002", "Grinder burr set", "Spares", 0.12, 1.5, 0, 24, "8w", 1),
]

rng = random.Random(7)


def sales(customers, units):
    """Poisson customers, each taking a geometric number of units."""
    total, clock = 0, rng.expovariate(1)
    while clock < customers:
        total += 1
        while rng.random() > 1 / units:
            total += 1
        clock += rng.expovariate(1)
    return total


history, facts = [["sku", *WEEKS]], [
    "sku description category unit_cost lead_time fixed_cost pack_size on_hand on_order".split()]
for sku, description, category, customers, units, growth, cost, lead_time, pack in ITEMS:
    swing, peak = SEASONS[category]
    row = [sales(customers * (1 + growth) ** (k / 52) * (1 + swing * math.cos(2 * math.pi * (k - peak) / 52)), units)
           for k in range(len(WEEKS))]
    history.append([sku, *row])
    on_hand = round(sum(row[-13:]) / 13 * rng.uniform(0.5, 7))
    facts.append([sku, description, category, cost, lead_time, 3, pack, on_hand, pack * rng.choice([0, 0, 0, 2])])

# The same shop as a buyer exports it on a Monday morning: sales lines, stock, products, open orders and suppliers.
TODAY = WEEKS[-1] + datetime.timedelta(weeks=1)
WEEKDAYS = [0.12, 0.12, 0.13, 0.15, 0.2, 0.28, 0]
SUPPLIER = {"COF": "Hill Roasters", "TEA": "Leaf & Co", "CLD": "Northern Drinks", "EQP": "Brewgear", "SPR": "Brewgear"}
suppliers = [
    ["Supplier", "Lead time (days)", "Order days", "Min order value", "Order cost"],
    ["Hill Roasters", 7, "Mon, Thu", 400, 10],
    ["Leaf & Co", 14, "Mon", 350, 0],
    ["Northern Drinks", 10, "Wed", 0, 15],
    ["Brewgear", 21, "Mon", 0, 25],
]
# sku: on hand, allocated
STOCK = {
    "COF-001": (118, 12), "COF-002": (41, 0), "COF-003": (20, 0), "COF-004": (14, 0), "COF-005": (150, 0), "COF-006": (0, 0),
    "TEA-001": (88, 0), "TEA-002": (61, 0), "TEA-003": (58, 0), "TEA-004": (47, 0), "CLD-001": (260, 0), "CLD-002": (610, 0),
    "CLD-003": (45, 0), "EQP-001": (95, 6), "EQP-002": (21, 0), "EQP-003": (22, 1), "EQP-004": (3, 0), "EQP-005": (12, 0),
    "SPR-001": (25, 0), "SPR-002": (4, 0),
}
# order, sku, ordered, received, days until it is due
OPEN = [("PO-1041", "COF-001", 96, 48, 3), ("PO-1044", "COF-003", 240, 0, 42), ("PO-1036", "TEA-002", 20, 0, -5),
        ("PO-1039", "EQP-001", 40, 0, 9), ("PO-1045", "CLD-002", 240, 0, 11)]

daily = {}
for sku, *weeks in history[1:]:
    for monday, sold in list(zip(WEEKS, weeks))[-60:]:
        for weekday in rng.choices(range(7), WEEKDAYS, k=sold):
            key = monday + datetime.timedelta(days=weekday), sku
            daily[key] = daily.get(key, 0) + 1
lines = [["Date", "SKU", "Quantity"], *([*key, sold] for key, sold in sorted(daily.items()))]

products = [["SKU", "Description", "Category", "Supplier", "Unit cost", "Pack size", "Lead time", "Discontinued", "Like"]]
for sku, description, category, _, _, _, cost, lead_time, pack in ITEMS:
    own_lead_time = lead_time if sku in ("COF-003", "TEA-003", "EQP-003", "SPR-002") else ""
    discontinued = "yes" if sku == "CLD-003" else ""
    products.append([sku, description, category, SUPPLIER[sku[:3]], cost, pack, own_lead_time, discontinued, ""])
products.append(["COF-006", "Decaf 1 kg", "Coffee", "Hill Roasters", 16.4, 6, "", "", "COF-004"])
products.append(["EQP-005", "Milk jug", "Equipment", "Brewgear", 7.2, 6, "", "", ""])

FILES = {
    "sales.csv": history,
    "items.csv": facts,
    "sales-lines.csv": lines,
    "products.csv": products,
    "stock.csv": [["SKU", "On hand", "Allocated"], *([sku, *units] for sku, units in STOCK.items())],
    "open-orders.csv": [["PO", "SKU", "Quantity", "Received", "Due date"],
                        *([*line, TODAY + datetime.timedelta(days=days)] for *line, days in OPEN)],
    "suppliers.csv": suppliers,
}
for name, rows in FILES.items():
    with open(pathlib.Path(__file__).with_name(name), "w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
