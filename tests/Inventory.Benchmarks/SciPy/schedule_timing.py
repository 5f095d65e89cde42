"""Times shelf.py's mixed-integer programme, which HiGHS solves, on the cases of the benchmarks' --schedules flag.

    schedule_timing.py shelf-schedule.jsonl    prints the geometric mean and the slowest, in milliseconds (each the best of 2)
"""
import json
import statistics
import sys
import timeit

import shelf

with open(sys.argv[1], encoding="utf-8") as lines:
    times = [1e3 * min(timeit.repeat(lambda: shelf.answer(case), number=1, repeat=2)) for case in map(json.loads, lines)]
print(f"geometric mean {statistics.geometric_mean(times):.1f} ms, slowest {max(times):.0f} ms")
