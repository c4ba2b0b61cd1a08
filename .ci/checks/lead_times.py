"""Checks that lead times learned with --receipts cover later orders of the USAID deliveries.

At the start of each year, every item that its supplier is about to be asked for sells one unit a day for certain. Its level
for a service level of 90%, less the day of the review, is then the 90% point of its lead time.
"""
import csv
import datetime
import gzip
import io
import pathlib
import subprocess
import sys
import tempfile

with gzip.open(sys.argv[1], "rt", encoding="utf-8") as file:
    ORDERS = list(csv.DictReader(file))
day = datetime.date.fromisoformat


def points(pairs, today):
    """Returns the 90% point of each item and supplier that has enough past deliveries."""
    with tempfile.TemporaryDirectory() as folder:
        for name, rows in {
            "sales.csv": [["item", "store", "supplier", *(today - datetime.timedelta(k) for k in range(14, 0, -1))],
                          *([item, vendor, vendor, *[1] * 14] for item, vendor in pairs)],
            "receipts.csv": [["item", "vendor", "ordered", "received"],
                             *([line[name] for name in ("item", "vendor", "ordered", "received")] for line in ORDERS)],
        }.items():
            with open(pathlib.Path(folder, name), "w", newline="", encoding="utf-8") as file:
                csv.writer(file).writerows(rows)
        plan = subprocess.run(
            ["./inventory", "plan", f"{folder}/sales.csv", "--key", "item,store", "--receipts", f"{folder}/receipts.csv",
             "--today", str(today), "--holding-cost", "1", "--service-level", "0.9"], capture_output=True, text=True)
    assert plan.returncode in (0, 3), plan.stderr
    rows = csv.DictReader(io.StringIO(plan.stdout))
    return {pair: float(row["order_up_to"]) - 1 for pair, row in zip(pairs, rows) if "lead-time-learned" in row["codes"]}


covered = []
for year in range(2009, 2016):
    later = [line for line in ORDERS if day(line["ordered"]).year == year]
    known = points(sorted({(line["item"], line["vendor"]) for line in later}), datetime.date(year, 1, 1))
    hits = [(day(line["received"]) - day(line["ordered"])).days <= known[line["item"], line["vendor"]]
            for line in later if (line["item"], line["vendor"]) in known]
    print(f"{year}: {sum(hits) / len(hits):.1%} of {len(hits)}")
    covered += hits
share = sum(covered) / len(covered)
print(f"The 90% point covers {share:.1%} of {len(covered)} later orders")
assert 0.85 <= share <= 0.95
