#!/usr/bin/env python3
"""Times the workbench's requests on a generated catalogue, and fails if a page, a search or a sort takes 300 ms.

    inventory-benchmarks/desk.py [--items N] [--port N] [--workspace DIR]
"""
import argparse
import datetime
import json
import os
import pathlib
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request

INVENTORY = pathlib.Path(__file__).resolve().parents[1] / "inventory"
ENVIRONMENT = {**os.environ, "JAVA_OPTS": "-Xmx1g"}
WEEKS = [str(datetime.date(2025, 1, 6) + datetime.timedelta(weeks=k)) for k in range(52)]
WORDS = "steel brass oak linen bolt hinge shelf lamp cable valve filter brush".split()
SORTS = "item supplier available on_order mean_demand reorder_point order_up_to suggested quantity value".split()
LIMIT_MILLISECONDS = 300
REPEATS = 7


def plan(folder, workspace, items):
    rng, path = random.Random(1), folder / "sales.csv"
    with open(path, "w") as file:
        print("sku,description,supplier,unit_cost,lead_time,on_hand", *WEEKS, sep=",", file=file)
        for i in range(items):
            level = rng.lognormvariate(1, 1.3)
            sales = [round(level * rng.gammavariate(4, 1 / 4)) for _ in WEEKS]
            print(f"SKU{i}", " ".join(rng.sample(WORDS, 3)), f"Supplier {i % 200}", f"{rng.lognormvariate(2, 1) + 0.1:.2f}",
                  i % 5, sum(sales[-1 - i % 9:]), *sales, sep=",", file=file)
    start = time.perf_counter()
    subprocess.run([INVENTORY, "plan", path, "--workspace", workspace, "--holding-rate", "0.25", "--overall-fill-rate", "0.95"],
                   check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=ENVIRONMENT)
    megabytes = (workspace / "workspace.sqlite").stat().st_size / 1e6
    print(f"plan and keep {items:,} items: {time.perf_counter() - start:.0f} s, {megabytes:.0f} MB")


def call(url, method="GET", body=None):
    request = urllib.request.Request(url, body and json.dumps(body).encode(), method=method)
    with urllib.request.urlopen(request) as response:
        answer = json.load(response)
    assert "error" not in answer, answer
    return answer


def milliseconds(work):
    def once():
        start = time.perf_counter()
        work()
        return 1000 * (time.perf_counter() - start)

    return statistics.median(once() for _ in range(REPEATS))


def measure(root, items):
    """Returns the slowest median among the pages, searches and sorts."""
    rows = root + "runs/latest/items"
    assert call(rows)["total"] == items
    row = call(f"{rows}?search=SKU{items - 1}")["items"][0]
    queries = {
        "the first page": [""],
        "the middle and the last page": [f"offset={items // 2}", f"offset={items - 50}"],
        "a supplier's page, or a filter": ["supplier=Supplier+7&show=review", "show=exceptions", "show=order"],
        "a search": [f"search=SKU{items - 1}", "search=oak+lamp", "search=s", "search=absent"],
        "a sort": [f"sort={column}&descending={way}" for column in SORTS for way in ("true", "false")],
        "the middle of a sort": [f"sort={column}&offset={items // 2}" for column in ("item", "value")],
    }
    slowest = {name: max(milliseconds(lambda: call(f"{rows}?{query}")) for query in each) for name, each in queries.items()}
    others = {
        "opening an item": lambda: call(root + "item", "POST", {"key": row["key"]}),
        "saving a quantity": lambda: row.update(call(rows, "PATCH", {"key": row["key"], "version": row["version"], "quantity": 5})),
        "every supplier's totals": lambda: call(root + "state"),
    }
    for name, took in [*slowest.items(), *((name, milliseconds(work)) for name, work in others.items())]:
        print(f"{name}: {took:.0f} ms")
    return max(slowest.values())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--items", type=int, default=100_000)
    parser.add_argument("--port", default="0")
    parser.add_argument("--workspace", type=pathlib.Path, help="keep the workspace here, and use it again")
    arguments = parser.parse_args()
    subprocess.run([INVENTORY, "--version"], check=True)
    with tempfile.TemporaryDirectory() as scratch:
        workspace = arguments.workspace or pathlib.Path(scratch, "workspace")
        if not workspace.exists():
            plan(pathlib.Path(scratch), workspace, arguments.items)
        with subprocess.Popen([INVENTORY, "serve", "--port", arguments.port, "--workspace", workspace],
                              stdout=subprocess.PIPE, text=True, env=ENVIRONMENT) as server:
            try:
                address = re.search(r"http\S+", server.stdout.readline())[0]
                sys.exit(measure(address + "workbench/", arguments.items) >= LIMIT_MILLISECONDS)
            finally:
                server.terminate()
