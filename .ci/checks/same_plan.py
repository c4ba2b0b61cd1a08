"""Checks that a folder of Spark's CSV parts holds the same plan as one CSV file, whose numbers have ten digits."""
import csv
import math
import pathlib
import sys


def read(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


header, *single = read(sys.argv[1])
parts = [read(path) for path in pathlib.Path(sys.argv[2]).glob("part-*")]
assert all(part[0] == header for part in parts)
spread = [row for part in parts for row in part[1:]]
numbers = [*range(header.index("reorder_point"), header.index("distribution")), *range(header.index("available"), header.index("arrives"))]
assert len(single) == len(spread) > 0
for one, other in zip(sorted(single), sorted(spread)):
    for column, (a, b) in enumerate(zip(one, other)):
        assert a == b or (column in numbers and math.isclose(float(a), float(b), rel_tol=1e-9)), (one, other)
print(f"{len(single)} rows in {len(parts)} parts are the same")
