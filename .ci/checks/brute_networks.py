"""Compares `inventory solve` with plain methods that share nothing with it. Usage: brute_networks.py COUNT [SEED]"""
import json
import math
import random
import subprocess
import sys
from statistics import NormalDist

import numpy as np

log_gamma = np.vectorize(math.lgamma)


def poisson(mean):
    k = np.arange(int(mean + 12 * math.sqrt(mean) + 30))
    return np.exp(k * math.log(mean) - mean - log_gamma(k + 1)) if mean else np.ones(1)


def lead_time_demand(demand, periods, step):
    """Returns the first point, in steps, and the probabilities from there on."""
    if periods == 0:
        return 0, np.ones(1)
    if demand["type"] == "poisson":
        return 0, poisson(demand["mean"] * periods)
    if demand["type"] == "empirical":
        one = np.bincount(demand["observations"]) / len(demand["observations"])
        return 0, np.polynomial.polynomial.polypow(one, periods)
    mean, sd = demand["mean"] * periods, demand["sd"] * math.sqrt(periods)
    if demand["type"] == "negative-binomial":
        p = mean / sd**2
        r, k = mean * p / (1 - p), np.arange(int(mean + 12 * sd + 45 / p))
        return 0, np.exp(log_gamma(k + r) - log_gamma(k + 1) - math.lgamma(r) + r * math.log(p) + k * math.log1p(-p))
    first = max(1, int((mean - 9 * sd) / step)) if demand["type"] == "gamma" else int((mean - 9 * sd) / step)
    x = np.arange(first, (mean + 20 * sd) / step) * step
    shape = (mean / sd) ** 2
    log = shape * (np.log(x / mean) - x / mean) - np.log(x) if demand["type"] == "gamma" else -((x - mean) / sd) ** 2 / 2
    density = np.exp(log - log.max())
    return first, density / density.sum()


def serial(problem):
    """Clark-Scarf on the cost functions themselves, over every point of a wide, fine grid."""
    demand, stages = problem["demand"], problem["stages"]
    smooth = demand["type"] in ("normal", "gamma")
    step = demand["sd"] / 400 if smooth else 1
    tables = [lead_time_demand(demand, stage["leadTime"], step) for stage in stages]
    local = [0] + [stage["holdingCost"] for stage in stages]
    width = sum(len(table) for _, table in tables)
    points = np.arange(-2 * width, 2 * width)
    cost = (problem["shortageCost"] + local[-1]) * np.maximum(-points, 0) * step
    levels = []
    for j in reversed(range(len(stages))):
        first, table = tables[j]
        cost = cost + (local[j + 1] - local[j]) * points * step
        size = 1 << (len(cost) + len(table)).bit_length()
        full = np.fft.irfft(np.fft.rfft(cost, size) * np.fft.rfft(table, size)) if smooth else np.convolve(cost, table)
        cost, points = full[len(table) - 1:len(points)], points[len(table) - 1:] + first
        best = int(np.argmax(cost <= cost.min() + 1e-13 * abs(cost.min()))) if local[j + 1] > local[j] else len(cost) - 1
        levels.insert(0, points[best] * step)
        cost[best:] = cost[best]
    policy = {"echelonLevels": np.minimum.accumulate(levels)}
    return cost[-1], policy, (1e-5, demand["sd"] / 100) if smooth else (1e-9, 0)


def warehouse_retailers(problem):
    """Every warehouse level and every retailer level, with the binomial split written out."""
    warehouse, retailers = problem["warehouse"], problem["retailers"]
    rate = sum(retailer["demand"]["mean"] for retailer in retailers)
    table = poisson(rate * warehouse["leadTime"])
    n = np.arange(len(table))
    owed = np.array([np.bincount(np.maximum(n - level, 0), table, len(n)) for level in n])
    costs = warehouse["holdingCost"] * np.maximum(n[:, None] - n, 0) @ table
    levels = []
    for retailer in retailers:
        mean = retailer["demand"]["mean"]
        share, own = mean / rate, poisson(mean * retailer["leadTime"])
        split = np.array([[math.comb(b, k) * share**k * (1 - share) ** (b - k) if k <= b else 0
                           for k in range(len(n))] for b in range(len(n))])
        on_order = np.array([np.convolve(row, own) for row in owed @ split])
        net = np.arange(on_order.shape[1]) - np.arange(on_order.shape[1])[:, None]
        by_level = on_order @ np.maximum(retailer["holdingCost"] * net, -retailer["shortageCost"] * net)
        costs = costs + by_level.min(axis=1) + warehouse["holdingCost"] * mean * retailer["leadTime"]
        levels.append(by_level.argmin(axis=1))
    best = int(np.argmax(costs <= costs.min() * (1 + 1e-12)))
    return costs[best], {"warehouseLevel": best, "retailerLevels": [each[best] for each in levels]}, (1e-9, 0)


def guaranteed_service(problem):
    """Every combination of whole service times. The stages are listed suppliers first."""
    stages, arcs = problem["stages"], problem["arcs"]
    z = NormalDist().inv_cdf(problem["serviceLevel"])

    def usage(source, end):
        return (source == end) + sum(arc["units"] * usage(arc["to"], end) for arc in arcs if arc["from"] == source)

    costs, times = np.zeros(1), {}
    for stage in stages:
        sd = math.hypot(*(usage(stage["id"], end["id"]) * end["demand"]["sd"] for end in stages if "demand" in end))
        inbound = [times[arc["from"]] for arc in arcs if arc["to"] == stage["id"]]
        ready = np.max(inbound + [np.zeros(len(costs), int)], axis=0) + stage["leadTime"]
        rows, quotes = np.nonzero(np.arange(ready.max() + 1) <= np.minimum(ready, stage.get("maxServiceTime", 99))[:, None])
        costs = costs[rows] + stage["holdingCost"] * z * sd * np.sqrt(ready[rows] - quotes)
        times = {name: time[rows] for name, time in times.items()} | {stage["id"]: quotes}
    return costs.min(), {}, (1e-9, 0)


def between(low, high):
    return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.4g}")


def draw_serial(kind):
    mean = between(5, 5000) if kind in ("normal", "gamma") else between(0.3, 12)
    demand = {
        "poisson": {"mean": mean},
        "negative-binomial": {"mean": mean, "sd": math.sqrt(mean * between(1.2, 6))},
        "empirical": {"observations": random.choices([0, 0, 1, 2, 3, 7, 20], k=23) + [1]},
        "normal": {"mean": mean, "sd": mean * between(0.05, 0.25)},
        "gamma": {"mean": mean, "sd": mean * between(0.15, 0.55)},
    }[kind] | {"type": kind}
    holding, stages = between(0.1, 1), []
    for j in range(random.randint(1, 7)):
        stages.append({"holdingCost": holding, "leadTime": random.choice([1, 1, 2, 3, 4, 0 if j else 1])})
        holding += random.choice([0, 1, 1, 1, 1, 1]) * between(0.01, 2)
    return {"model": "serial", "demand": demand, "shortageCost": between(2, 200), "stages": stages}


def draw_warehouse():
    retailers = [{"demand": {"type": "poisson", "mean": between(0.2, 4)}, "holdingCost": between(0.8, 2),
                  "shortageCost": between(2, 50), "leadTime": between(0.2, 2)} for _ in range(random.randint(1, 6))]
    warehouse = {"holdingCost": between(0.1, 1.5), "leadTime": between(0.5, 4)}
    return {"model": "warehouse-retailers", "warehouse": warehouse, "retailers": retailers}


def draw_placement():
    ids, density = "ABCDEFGH"[:random.randint(2, 8)], random.uniform(0.2, 0.7)
    arcs = [{"from": a, "to": b, "units": random.randint(1, 2)} for a in ids for b in ids if a < b and random.random() < density]
    stages = [{"id": name, "leadTime": random.randint(0, 4), "holdingCost": between(0.5, 1.5) * (1 + j) ** 2} for j, name in enumerate(ids)]
    for stage in stages:
        if all(arc["from"] != stage["id"] for arc in arcs):
            stage |= {"demand": {"type": "normal", "mean": 100, "sd": between(10, 30)}, "maxServiceTime": random.randint(0, 2)}
    return {"model": "guaranteed-service", "serviceLevel": random.choice([0.9, 0.95, 0.999]), "stages": stages, "arcs": arcs}


def main(count, seed=1):
    random.seed(seed)
    kinds = ["poisson", "negative-binomial", "empirical", "normal", "gamma"]
    problems = [each for _ in range(count) for each in [*map(draw_serial, kinds), draw_warehouse(), draw_placement(), draw_placement()]]
    output = subprocess.run(["./inventory", "solve", "-", "--format", "json"], input="\n".join(map(json.dumps, problems)),
                            stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    methods = {"serial": serial, "warehouse-retailers": warehouse_retailers, "guaranteed-service": guaranteed_service}
    wrong, worst = 0, {}
    for problem, answer in zip(problems, map(json.loads, output), strict=True):
        cost, policy, (cost_tolerance, level_tolerance) = methods[problem["model"]](problem)
        error = abs(answer["expectedCost"] - cost) / max(cost, 1e-9)
        kind = problem.get("demand", {}).get("type", problem["model"])
        worst[kind] = max(worst.get(kind, 0), error)
        if error > cost_tolerance or any(np.abs(np.subtract(answer["policy"][name], want)).max() > level_tolerance for name, want in policy.items()):
            wrong += 1
            print(f"{json.dumps(problem)}\n  gives {answer['expectedCost']} {answer['policy']}\n  should be {cost} {policy}")
    print(f"{len(problems) - wrong} of {len(problems)} right. Worst error in cost:", ", ".join(f"{kind} {error:.0e}" for kind, error in worst.items()))
    return wrong > 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
