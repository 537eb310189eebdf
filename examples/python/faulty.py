"""The starter estimator with an injected fault, to show the verdict for each kind of fault.

    myoloop run --estimator 'exec:python3 faulty.py crash'
"""

import sys
import time

import myoloop
from my_estimator import MyEstimator

FAULT = sys.argv[1]
FAULT_AT_BLOCK = 60


class Faulty(MyEstimator):
    def start(self):
        super().start()
        self.blocks = 0

    def estimate(self, block):
        self.blocks += 1
        if self.blocks == FAULT_AT_BLOCK:
            print("about to", FAULT)
            if FAULT == "crash":
                raise ValueError("the planted fault")
            if FAULT == "nan":
                return float("nan")
            time.sleep({"slow": 1.5, "hang": 3600}[FAULT])
        return super().estimate(block)


if __name__ == "__main__":
    myoloop.serve(Faulty(), step_ms=20)
