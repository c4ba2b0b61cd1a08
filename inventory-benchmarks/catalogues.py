#!/usr/bin/env python3
"""Times six jobs on generated catalogues, beside an earlier commit that it builds. It needs numpy.

    inventory-benchmarks/catalogues.py [--scale SHARE] [--runs N] [--threads] [--growth] [--data FOLDER] [JOB ...]

Times are from launch to exit in a 1 GB heap. They drift, so the commits take turns and the ratio is what counts.
"""
import argparse
import dataclasses
import datetime
import os
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time
import typing

import numpy as np

sys.dont_write_bytecode = True
from whole_process import COSTS, ROOT, WEEKS, wide

BASELINE = "b84b1f7"
DAYS = [str(datetime.date(2023, 1, 2) + datetime.timedelta(days=k)) for k in range(730)]
WEEKLY = ["--lead-time", 2, "--holding-cost", 0.05, "--fixed-cost", 20]
FILL_RATE = ["--fill-rate", 0.98]
BATCH = 2_000
SUPPLIERS = 200
FAMILIES = 100

# The median item sells 45 a week, and a tenth sell over 190. The normal's 90th percentile is 1.2816.
GROCERY_MEDIAN, GROCERY_SPREAD = 45, np.log(190 / 45) / 1.2816
DAILY_MEDIAN, DAILY_SPREAD = 3, 0.7


def table(path, header, rows):
    """Writes a file whole, unless an earlier run did."""
    if not path.exists():
        draft = path.with_suffix(".draft")
        with open(draft, "w") as file:
            print(*header, sep=",", file=file)
            file.writelines(",".join(map(str, row)) + "\n" for row in rows)
        draft.rename(path)
    return path


def counts(items, median, spread, shape, noise):
    """Yields each item's key and sales: a level, times its shape over time, times gamma noise of the given variance."""
    rng = np.random.default_rng(1)
    for first in range(0, items, BATCH):
        index = np.arange(first, min(items, first + BATCH))
        mean = shape(rng, index)
        mean *= rng.lognormal(np.log(median), spread, (len(index), 1)) / mean.mean(axis=1, keepdims=True)
        sales = rng.poisson(mean * rng.gamma(1 / noise, noise, mean.shape))
        yield from ([f"SKU{i}", *row] for i, row in zip(index, sales.tolist()))


def year(rng, index):
    weeks = np.arange(len(WEEKS))
    season = 1 + rng.uniform(0, 0.3, (len(index), 1)) * np.cos(2 * np.pi * (weeks - 48) / 52)
    return season * np.exp(rng.normal(0, 0.04, season.shape).cumsum(axis=1))


def week(rng, index):
    days = np.arange(len(DAYS))
    promoted = np.repeat(rng.random((len(index), len(DAYS) // 10)) < 0.15, 10, axis=1)
    drift = np.exp(rng.normal(0, 0.01, promoted.shape).cumsum(axis=1))
    return np.array([0.9, 0.85, 0.85, 0.95, 1.15, 1.4, 0.9])[days % 7] * (1 + 2 * promoted) * drift


def grocery(folder, items):
    rows = counts(items, GROCERY_MEDIAN, GROCERY_SPREAD, year, 0.07)
    return [table(folder / f"grocery-{items}.csv", ["sku", *WEEKS], rows), *WEEKLY, *FILL_RATE]


def buying(folder, items):
    """The grocery items with costs, stock and suppliers. Each family has promotions and prices, which move its sales."""
    rng = np.random.default_rng(2)
    dates = [str(datetime.date.fromisoformat(WEEKS[0]) + datetime.timedelta(weeks=k)) for k in range(len(WEEKS) + 8)]
    promoted = (rng.random((FAMILIES, len(dates))) < 0.1).astype(int)
    prices = rng.choice([1, 1, 1, 0.9, 0.8], promoted.shape)
    lift = ((1 + 0.6 * promoted) * prices**-1.5)[:, : len(WEEKS)]
    history = table(folder / f"promoted-{items}.csv", ["sku", *WEEKS], counts(
        items, GROCERY_MEDIAN, GROCERY_SPREAD, lambda rng, index: year(rng, index) * lift[index % FAMILIES], 0.07))
    with open(history) as file:
        next(file)
        products = table(folder / f"products-{items}.csv", ["sku", "family", "supplier", "unit_cost", "on_hand"], (
            [f"SKU{i}", f"F{i % FAMILIES}", f"S{i * SUPPLIERS // items}", round(rng.lognormal(1, 0.7), 2) + 0.25,
             sum(map(int, line.split(",")[-1 - i % 7:]))] for i, line in enumerate(file)))
    suppliers = table(folder / "suppliers.csv", ["supplier", "min_order_value", "order_cost"],
                      ([f"S{k}", 500 * (k % 3), 50] for k in range(SUPPLIERS)))
    drivers = table(folder / "drivers.csv", ["family", "date", "promotion", "price"], (
        [f"F{k}", date, promoted[k, t], prices[k, t]] for k in range(FAMILIES) for t, date in enumerate(dates)))
    return [history, *WEEKLY, "--overall-fill-rate", 0.98, "--items", products, "--group-by", "family",
            "--suppliers", suppliers, "--drivers", drivers]


def daily(folder, items):
    history = table(folder / f"daily-{items}.csv", ["sku", *DAYS], counts(items, DAILY_MEDIAN, DAILY_SPREAD, week, 0.3))
    return [history, "--lead-time", 14, "--holding-cost", 0.007, *FILL_RATE, "--fixed-cost", 20, "--lost-sales"]


@dataclasses.dataclass(frozen=True)
class Job:
    command: str
    items: int
    arguments: typing.Callable
    budget: float
    in_baseline: bool = True


JOBS = {
    "grocery": Job("plan", 100_000, grocery, 10),
    "buying": Job("plan", 100_000, buying, 20, in_baseline=False),
    "report": Job("plan", 10_000, lambda folder, items: [*grocery(folder, items), "--report", folder / "report.html"], 4),
    "backtest": Job("backtest", 10_000, grocery, 20),
    "daily": Job("plan", 10_000, daily, 4),
    "slow": Job("plan", 1_000_000, lambda folder, items: [wide(folder, items), *COSTS], 25),
}


def built(checkout):
    subprocess.run([checkout / "inventory", "--version"], check=True, stdout=subprocess.DEVNULL)
    return checkout / "inventory"


def baseline(folder, commit):
    checkout = folder / commit
    if not (checkout / "inventory").exists():
        checkout.mkdir(exist_ok=True)
        sources = subprocess.run(["git", "-C", ROOT, "archive", commit], check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "-x", "-C", checkout], input=sources, check=True)
    return built(checkout)


def seconds(launcher, job, folder, items, *flags):
    """Times a job, which must succeed and give a row for each item."""
    output = folder / "output.csv"
    output.unlink(missing_ok=True)
    command = [launcher, job.command, *map(str, [*job.arguments(folder, items), *flags]), "--output", output]
    start = time.perf_counter()
    run = subprocess.run(command, capture_output=True, text=True, env={**os.environ, "JAVA_OPTS": "-Xmx1g"})
    took = time.perf_counter() - start
    if run.returncode:
        sys.exit(f"{' '.join(map(str, command))} ended with status {run.returncode}:\n{run.stderr}")
    with open(output, "rb") as file:
        if sum(1 for _ in file) != items + 1:
            sys.exit(f"{output} does not have a row for each of {items:,} items")
    return took


def measure(name, options, folder, now, then):
    job = JOBS[name]
    items = max(10, round(job.items * options.scale))
    runs = {"now": (now, job, folder, items)}
    if then and job.in_baseline:
        runs["then"] = (then, job, folder, items)
    if options.threads:
        runs["one thread"] = (*runs["now"], "--threads", 1)
    if options.growth:
        runs["a tenth"] = (now, job, folder, items // 10)
    rounds = [{key: seconds(*run) for key, run in runs.items()} for _ in range(options.runs)]
    took = {key: statistics.median(each[key] for each in rounds) for key in runs}
    cells = [name, f"{items:,}", f"{took['now']:.1f} s", f"{job.budget} s" if options.scale == 1 else ""]
    cells += [f"{took['then']:.1f} s", f"{took['now'] / took['then']:.2f}"] if "then" in took else ["", ""]
    cells += [f"{took['one thread'] / took['now']:.2f}"] if options.threads else []
    return cells + ([f"{took['now'] / took['a tenth']:.1f}"] if options.growth else [])


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("jobs", nargs="*", default=list(JOBS), metavar="JOB", help=", ".join(JOBS))
    parser.add_argument("--scale", type=float, default=1, help="the share of each job's items to use")
    parser.add_argument("--runs", type=int, default=1, help="take the median of this many")
    parser.add_argument("--threads", action="store_true", help="also time one thread")
    parser.add_argument("--growth", action="store_true", help="also time a tenth of the items")
    parser.add_argument("--baseline", default=BASELINE, help="the commit to compare with, or none")
    parser.add_argument("--data", type=pathlib.Path, help="keep the generated files and the built commit here")
    options = parser.parse_args()
    if not set(options.jobs) <= set(JOBS):
        parser.error(f"the jobs are {', '.join(JOBS)}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.data or pathlib.Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        now, then = built(ROOT), None if options.baseline == "none" else baseline(folder, options.baseline)
        header = ["Job", "Items", "Time", "Budget", f"At {options.baseline}", "Ratio"]
        header += ["One thread / all"] * options.threads + ["All items / a tenth"] * options.growth
        print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|", flush=True)
        for name in options.jobs:
            print(f"| {' | '.join(measure(name, options, folder, now, then))} |", flush=True)


if __name__ == "__main__":
    main()
