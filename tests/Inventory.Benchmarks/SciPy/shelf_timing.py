"""Times shelf.py on the order-up-to workloads of the benchmarks' --shelf flag. Drawing the demand is not counted.

Run with /usr/bin/python3. Prints: workload, nanoseconds per period (best of 5).
"""
import timeit

import numpy as np

import shelf

PERIODS = 20_000
random = np.random.default_rng(1)
MONEY = dict(price=3, unitCost=dict(type="flat", price=1.4), holding=dict(type="constant", rate=0.01))
WORKLOADS = dict(
    fresh=(dict(shelfLife=3, leadTime=1), 12, random.poisson(4, PERIODS)),
    cases=(dict(shelfLife=8, leadTime=2, packSize=6, freshestFirst=0.4, deterioration=dict(type="constant", rate=0.02)), 85, random.gamma(9, 22 / 9, PERIODS)),
    durable=(dict(leadTime=2, backlogCost=0.5), 20, random.poisson(5, PERIODS)),
)

for name, (fields, level, demand) in WORKLOADS.items():
    task = dict(demand=demand.tolist(), rule=dict(level=level))
    seconds = min(timeit.repeat(lambda: shelf.replay({**MONEY, **fields}, None, task), number=1, repeat=5))
    print(name, round(seconds / PERIODS * 1e9))
