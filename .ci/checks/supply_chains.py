"""Solves the public supply chains, prices each placement afresh, and prints the table of docs/models/guaranteed-service.md.

Usage: supply_chains.py DATA_FOLDER [TIME_LIMIT]
"""
import csv
import gzip
import json
import math
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from functools import cache
from statistics import NormalDist

FEWEST_PROVEN = 36
WIDEST_GAP = 0.02


def price(problem, quotes):
    """Returns the cost of the service times, without the solver's code."""
    stages = {stage["id"]: stage for stage in problem["stages"]}
    suppliers, customers = defaultdict(list), defaultdict(list)
    for arc in problem["arcs"]:
        suppliers[arc["to"]].append(arc["from"])
        customers[arc["from"]].append((arc["to"], arc.get("units", 1)))

    @cache
    def usage(name):
        used = Counter({name: 1} if "demand" in stages[name] else {})
        for customer, units in customers[name]:
            used.update({end: units * each for end, each in usage(customer).items()})
        return used

    cost = 0
    for name, stage in stages.items():
        assert 0 <= quotes[name] <= stage.get("maxServiceTime", 0 if "demand" in stage else math.inf), name
        net = max((quotes[each] for each in suppliers[name]), default=0) + stage["leadTime"] - quotes[name]
        variance = sum((units * stages[end]["demand"]["sd"]) ** 2 for end, units in usage(name).items())
        cost += stage["holdingCost"] * math.sqrt(variance * net) if net > 1e-9 else 0
    return cost * NormalDist().inv_cdf(problem["serviceLevel"])


def solve(problems):
    with tempfile.NamedTemporaryFile("w", suffix=".jsonl") as file:
        file.writelines(json.dumps(problem) + "\n" for problem in problems)
        file.flush()
        done = subprocess.run(["./inventory", "solve", file.name, "--format", "json"], stdout=subprocess.PIPE, check=True)
    return {answer["id"]: answer for answer in map(json.loads, done.stdout.splitlines())}


def main(folder, time_limit=None):
    with gzip.open(f"{folder}/willems.jsonl.gz", "rt") as lines:
        problems = [json.loads(line) | ({"timeLimit": float(time_limit)} if time_limit else {}) for line in lines]
    with open(f"{folder}/published.csv") as rows:
        published = {row["id"]: float(row["published_cost"]) for row in csv.DictReader(rows)}
    answers = solve(problems)
    faults = []
    print("| Chain | Cost | Below published | Proven gap |\n|---|---:|---:|---:|")
    for problem in problems:
        name = problem["id"]
        answer = answers[name]
        cost, gap = answer["expectedCost"], answer["bounds"]["provenGap"]
        saving = max(0, 1 - cost / published[name])
        print(f"| {name[-2:]} | {cost:,.0f} | {saving:.1%} | {'optimal' if answer['exact'] else f'{gap:.1%}'} |")
        if not math.isclose(cost, price(problem, answer["policy"]["serviceTimes"]), rel_tol=1e-8):
            faults.append(f"{name}: its service times do not cost {cost}")
        # The published costs have two decimals.
        if cost > published[name] + 0.005 or gap > WIDEST_GAP:
            faults.append(f"{name}: costs {cost} against {published[name]}, with a gap of {gap}")
    proven = sum(answer["exact"] for answer in answers.values())
    print(f"{proven} of {len(problems)} proven optimal")
    if proven < FEWEST_PROVEN:
        faults.append(f"fewer than {FEWEST_PROVEN} are proven optimal")
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main(*sys.argv[1:])
