"""Times the firing and summing of motor units in NumPy, and prints seconds.

Its arguments are PotentialFloor's file of units, the number of channels and
the trial's seconds. Each unit fires steadily at its mean rate. There are no
muscles, amplifier or converter. Nothing here uses more than one core.
"""

import sys
import timeit

import numpy as np
from scipy.sparse import csr_matrix

TICKS_PER_SECOND = 1000
SAMPLES_PER_TICK = 2
INTERVAL_VARIATION = 0.17
TICKS_PER_BLOCK = 500


def main(units_file: str, channels: int, seconds: int) -> None:
    counts, lengths = np.loadtxt(units_file, dtype=np.int64).T
    units = len(counts)
    ticks = seconds * TICKS_PER_SECOND
    span = -(-int(lengths.max()) // SAMPLES_PER_TICK)
    width = SAMPLES_PER_TICK * channels
    random = np.random.default_rng(1)
    potentials = random.random((units, span * width), np.float32)
    unit = np.repeat(np.arange(units), counts)
    ones = np.ones(len(unit), np.float32)

    def trial() -> None:
        intervals = random.normal(1, INTERVAL_VARIATION, len(unit))
        times = np.cumsum(intervals) * ticks / counts[unit]
        tick = times.astype(np.int64) % ticks
        spikes = csr_matrix((ones, (tick, unit)), (ticks, units))
        emg = np.zeros((ticks + span, width), np.float32)
        for start in range(0, ticks, TICKS_PER_BLOCK):
            sums = spikes[start:start + TICKS_PER_BLOCK] @ potentials
            for lag, part in enumerate(np.split(sums, span, axis=1)):
                emg[start + lag:start + lag + len(part)] += part

    print(min(timeit.repeat(trial, number=1, repeat=2)))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
