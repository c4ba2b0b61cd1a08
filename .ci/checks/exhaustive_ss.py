"""Checks that every row of a spare-parts plan (Poisson, h 1, p 19, K 25) is the cheapest (s, S) by trying them all."""
import csv
import math
import sys

import numpy as np

HOLDING, SHORTAGE, FIXED = 1, 19, 25


def poisson(mean, size):
    return np.exp([k * math.log(mean) - mean - math.lgamma(k + 1) for k in range(size)])


def all_costs(mean, lead_time):
    """Returns the lowest position tried, and costs[S - lowest, S - s - 1]."""
    total = mean * (lead_time + 1)
    reach = int(8 * math.sqrt(total) + 3 * math.sqrt(2 * FIXED * mean)) + 12
    demand = np.arange(int(total) + 3 * reach)
    positions = np.arange(int(total) - 2 * reach, int(total) + reach)
    left = positions[:, None] - demand
    period_cost = np.maximum(HOLDING * left, -SHORTAGE * left) @ poisson(total, len(demand))
    step, visits = poisson(mean, reach), np.zeros(reach)
    for j in range(reach):
        visits[j] = ((j == 0) + step[j:0:-1] @ visits[:j]) / (1 - step[0])
    rows = [(FIXED + np.cumsum(visits * period_cost[top:top - reach:-1])) / np.cumsum(visits)
            for top in range(reach, len(positions))]
    return positions[reach], np.array(rows)


history = list(csv.reader(open(sys.argv[1], encoding="utf-8")))[1:]
plan = list(csv.DictReader(open(sys.argv[2], encoding="utf-8")))
assert len(plan) == len(history) == 5000
for item, row in zip(history, plan):
    lowest, costs = all_costs(np.mean([float(cell) for cell in item[4:]]), int(item[2]))
    low, top = int(row["reorder_point"]), int(row["order_up_to"])
    assert math.isclose(costs[top - lowest, top - low - 1], costs.min(), rel_tol=1e-9), row
    assert math.isclose(float(row["expected_cost"]), costs.min(), rel_tol=1e-9), row
print(len(plan), "rows are optimal")
