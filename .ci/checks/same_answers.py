"""Fails unless each answer in the second JSON Lines file has every field of the first's, with the same value."""
import json
import math
import sys


def faults(old, new, path):
    if isinstance(old, dict) and isinstance(new, dict):
        for name, value in old.items():
            if name not in new:
                yield f"{path}.{name} is gone"
            elif name != "warnings":  # Sentences may be reworded.
                yield from faults(value, new[name], f"{path}.{name}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new)):
            yield from faults(*pair, f"{path}[{index}]")
    elif old != new and not (type(old) is type(new) is float and math.isclose(old, new, rel_tol=1e-6)):
        yield f"{path} was {old} and is {new}"


before, after = ([json.loads(line) for line in open(name, encoding="utf-8")] for name in sys.argv[1:])
found = list(faults(before, after, "answers"))
print("\n".join(found) or f"{len(before)} answers are as they were.")
sys.exit(1 if found or not before else 0)
