#!/usr/bin/env python3
"""Replays a promise of 95% overall on windows with little history. It needs numpy and ../shared, and takes over an hour.

    inventory-benchmarks/short_histories.py [DATA[:FIRST:HISTORY] ...] [--draw SEED]

A window leaves out the periods before FIRST, and plans from the end of the next HISTORY periods.
"""
import argparse
import contextlib
import dataclasses
import io
import os
import pathlib
import random
import sys

ROOT = pathlib.Path(__file__).resolve().parents[1]
sys.dont_write_bytecode = True
sys.path.append(str(ROOT.parent / "shared/tools"))
import service  # noqa: E402

WINDOWS = {
    "retail-weekly": "0:28 0:60 1:36 5:100 15:28 20:72 30:60 32:28 45:40 50:52 59:39 64:28 75:56 90:30 100:28 6:43 12:32",
    "web-shop": "0:14 4:24 6:25 6:30 10:20 2:34 7:31",
    "spare-parts": "0:14 0:24 0:33 8:35 11:35 12:36 10:32 29:17",
    "grocery": "10:40 20:54 32:34 38:69 60:28 90:20 35:74 10:73",
    "hospital": "4:30 10:14 10:18 10:52 50:10 11:43 12:23",
    "orange-juice": "0:40 0:53 0:66 0:80 5:86 10:40 11:83 22:30 23:72",
    "pasta": "400:200 467:349 1503:170 400:460 795:395",
    "bakery": "300:90 435:220 669:474 595:226 479:384",
}
MOST_PLANS = {"web-shop": 12}
ITEM_STEP = {"grocery": 5}


def cut(name, whole, first, history):
    # An item that was never in stock has no history to plan from.
    items = [i for i in range(0, len(whole.keys), ITEM_STEP.get(name, 1))
             if whole.in_stock is None or whole.in_stock[i, first:first + history].any()]
    rounds = min(MOST_PLANS.get(name, 22), len(whole.periods) - first - history - whole.lead_time)
    if rounds < 1:
        raise SystemExit(f"{name}:{first}:{history} leaves nothing to replay of {len(whole.periods)} periods. Start earlier.")
    return dataclasses.replace(
        whole, keys=[whole.keys[i] for i in items], periods=whole.periods[first:], demand=whole.demand[items, first:],
        starts=[history], rounds=rounds,
        in_stock=None if whole.in_stock is None else whole.in_stock[items, first:],
        unit_costs=None if whole.unit_costs is None else whole.unit_costs[items],
        groups={column: values[items] for column, values in whole.groups.items()},
        drivers={column: values[items, first:] for column, values in whole.drivers.items()})


def draw(name, whole, seed):
    """Two windows at random, with histories in the range of the listed ones and room for every plan."""
    chance = random.Random(f"{name} {seed}")
    listed = [int(window.split(":")[1]) for window in WINDOWS[name].split()]
    room = len(whole.periods) - whole.lead_time - MOST_PLANS.get(name, 22)
    histories = [chance.randint(min(listed), min(room, max(listed))) for _ in range(2)]
    return " ".join(f"{chance.randint(0, room - history)}:{history}" for history in histories)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("windows", nargs="*", default=list(WINDOWS))
    parser.add_argument("--draw", type=int, metavar="SEED", help="in place of the listed windows, two of each data set at random")
    arguments = parser.parse_args()
    os.chdir(ROOT)
    for asked in arguments.windows:
        name, _, given = asked.partition(":")
        if name not in WINDOWS:
            parser.error(f"{name} is not one of {', '.join(WINDOWS)}")
        whole = service.SCENARIOS[name]()
        usual = WINDOWS[name] if arguments.draw is None else draw(name, whole, arguments.draw)
        for window in (given or usual).split():
            scenario = cut(name, whole, *map(int, window.split(":")))
            with contextlib.redirect_stdout(io.StringIO()):
                served, share = service.compare(scenario, 0.95)
            print(f"{name}:{window} {scenario.rounds} plans, achieved {served:.3f}, stock share {share:.3f}", flush=True)


if __name__ == "__main__":
    main()
