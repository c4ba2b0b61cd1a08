#!/usr/bin/env python3
"""Times ./inventory from start to exit on generated input. It needs numpy.

    inventory-benchmarks/whole_process.py [--items N] [--data FOLDER] [start] [batch] [plan] [goal] [chain] [threads] [lines]
"""
import argparse
import datetime
import json
import os
import pathlib
import statistics
import subprocess
import tempfile
import time

import numpy as np

ROOT = pathlib.Path(__file__).resolve().parents[1]
WEEKS = [str(datetime.date(2023, 1, 2) + datetime.timedelta(weeks=k)) for k in range(104)]
COSTS = ["--holding-cost", "1", "--shortage-cost", "19", "--fixed-cost", "25"]


def seconds(*arguments, runs=1):
    def once():
        start = time.perf_counter()
        subprocess.run([ROOT / "inventory", *map(str, arguments)], check=True, stdout=subprocess.DEVNULL,
                       stderr=subprocess.DEVNULL, env={**os.environ, "JAVA_OPTS": "-Xmx1g"})
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(runs))


def sales(rng, items):
    """Lumpy, seasonal, drifting counts. The median item sells 3 a week, and one in a hundred sells over 100."""
    weeks = np.arange(len(WEEKS))
    level = rng.lognormal(np.log(3), 1.5, (items, 1))
    season = 1 + rng.uniform(0, 0.5, (items, 1)) * np.cos(2 * np.pi * (weeks - 48) / 52)
    drift = np.exp(rng.normal(0, 0.03, (items, len(weeks))).cumsum(axis=1))
    return rng.poisson(level * season * drift * rng.gamma(8, 1 / 8, drift.shape))


def wide(folder, items):
    path, rng = folder / f"wide-{items}.csv", np.random.default_rng(1)
    if not path.exists():
        with open(path, "w") as file:
            print("sku", "lead_time", "on_hand", *WEEKS, sep=",", file=file)
            for first in range(0, items, 10_000):
                for i, row in enumerate(sales(rng, min(10_000, items - first)).tolist(), first):
                    file.write(f"SKU{i},{i % 5},{sum(row[-1 - i % 7:])},{','.join(map(str, row))}\n")
    return path


def plan_seconds(folder, history, *flags):
    return seconds("plan", history, *COSTS, "--output", folder / "plan.csv", *flags)


def start(folder, items):
    print(f"solve, one problem: {seconds('solve', ROOT / 'examples/problems/s-s.json', runs=11):.2f} s")


def batch(folder, items):
    rng, path = np.random.default_rng(2), folder / "problems.jsonl"
    with open(path, "w") as file:
        for i in range(100_000):
            print(json.dumps({"id": i, "model": "s-s", "demand": {"type": "poisson", "mean": rng.uniform(1, 60)},
                              "holdingCost": 1, "shortageCost": rng.uniform(4, 50), "fixedCost": rng.uniform(5, 100),
                              "leadTime": i % 4}), file=file)
    print(f"solve, 100,000 (s,S) problems: {seconds('solve', path, '--format', 'json', runs=3):.1f} s")


def plan(folder, items):
    tenth, whole = (plan_seconds(folder, wide(folder, count)) for count in (items // 10, items))
    print(f"plan, {items:,} items: {whole:.1f} s, {whole / tenth:.1f} times as long as a tenth of them")


def goal(folder, items):
    took = seconds("plan", wide(folder, items), "--holding-cost", 1, "--overall-fill-rate", 0.95, "--output", folder / "plan.csv")
    print(f"plan, {items:,} items with an overall fill rate: {took:.1f} s")


def chain(folder, items):
    rng, stores, products = np.random.default_rng(4), [f"S{i}" for i in range(200)], max(1, items // 1000)
    with open(folder / "chain.csv", "w") as history, open(folder / "chain-stock.csv", "w") as stock:
        print("location", "sku", *WEEKS, sep=",", file=history)
        print("location,sku,on_hand,on_order", file=stock)
        shared = sales(rng, products) + 0.2
        for store in stores:
            for i, row in enumerate(rng.poisson(shared * rng.lognormal(-0.1, 0.45, (products, 1))).tolist()):
                history.write(f"{store},SKU{i},{','.join(map(str, row))}\n")
                stock.write(f"{store},SKU{i},{row[-1] + row[-3]},{row[-2]}\n")
        stock.writelines(f"DC,SKU{i},{round(300 * rate)},{round(600 * rate)}\n" for i, rate in enumerate(shared[:, -8:].mean(axis=1)))
    (folder / "locations.csv").write_text("location,supplied_by,lead_time,holding_cost\nDC,,4,0.5\n" + "".join(f"{store},DC,1,1\n" for store in stores))
    took = seconds("plan", folder / "chain.csv", "--items", folder / "chain-stock.csv", "--locations", folder / "locations.csv",
                   "--shortage-cost", 9, "--lost-sales", "--output", folder / "plan.csv")
    print(f"plan, {products:,} items in {len(stores)} stores: {took:.1f} s")


def threads(folder, items):
    one, two = (plan_seconds(folder, wide(folder, items), "--threads", count) for count in (1, 2))
    print(f"plan, {items:,} items: {one:.1f} s on one thread, {two:.1f} s on two, {one / two:.2f} times as fast")


def lines(folder, items):
    rng, path, count = np.random.default_rng(3), folder / "lines.csv", items // 50
    with open(path, "w") as file:
        print("sku,date,quantity", file=file)
        for _ in range(1000):
            file.writelines(f"SKU{i},{WEEKS[week]},1\n" for i, week in rng.integers([count, 104], size=(count, 2)).tolist())
    print(f"plan, {1000 * count:,} unsorted lines of {count:,} items: {plan_seconds(folder, path, '--lead-time', 2):.1f} s")


if __name__ == "__main__":
    benchmarks = {each.__name__: each for each in (start, batch, plan, goal, chain, threads, lines)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", default=list(benchmarks))
    parser.add_argument("--items", type=int, default=1_000_000)
    parser.add_argument("--data", type=pathlib.Path, help="keep the generated files here")
    arguments = parser.parse_args()
    seconds("--version")
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.names:
            benchmarks[name](arguments.data or pathlib.Path(scratch), arguments.items)
