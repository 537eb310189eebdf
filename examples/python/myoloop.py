"""Lets myoloop test an estimator that is written in Python. It needs only the standard library.

    class Mine:
        def train(self, trials, channels): ...   # keep what you learn on self
        def start(self): ...                     # optional: before each trial
        def estimate(self, block): ...           # returns one number

    myoloop.serve(Mine(), step_ms=20)

Then: myoloop run --estimator 'exec:python3 mine.py'

A block is a list of frames, and a frame has one value for each channel, in SI units. Each trial
gets a fresh copy of the trained object, which must therefore be picklable. print() goes to the
error output.

For a scikit-learn pipeline on the features of windows, serve_pipeline() does all of that.
"""

import base64
import copy
import os
import pickle
import sys
from typing import Any, Callable, NamedTuple

OPENING_VERSION = "1"
REJECTED = -1


class Channels(NamedTuple):
    names: list
    roles: list
    rate_hz: float
    step_frames: int
    targets: tuple = ()
    classes: tuple = ()


class Trial(NamedTuple):
    """The truth at a frame is a number, a row of several, or a class's name (None between holds)."""

    frames: list
    truth: list
    step_frames: int

    def blocks(self):
        """Yields each block as estimate() would get it, with the true value at its end."""
        for end in range(self.step_frames, len(self.frames) + 1, self.step_frames):
            yield self.frames[end - self.step_frames : end], self.truth[end - 1]


class Decision(NamedTuple):
    """A class's name, or None to reject, with how sure and how strong it is, from 0 to 1."""

    name: Any
    confidence: float = float("nan")
    strength: float = float("nan")


# What a classifier returns at the start of a trial, until it has seen enough to decide.
NOT_YET = Decision(float("nan"))


def serve(estimator, step_ms=10, gives="torque", reads="emg", outputs="one", arrays=False):
    """Answers myoloop's requests until standard input closes.

    step_ms: the length of a block.
    gives: "torque", "angle", or "class", for which estimate() returns a name or a Decision.
    reads: "emg", or "motion" to be given the joint's angle, velocity and acceleration too.
    outputs: "one", or "several" for an estimate() that returns a number for each target.
    arrays: whether frames and truths come as NumPy arrays.
    """
    replies = _reserve_standard_output()
    requests = iter(open(sys.stdin.fileno(), encoding="utf-8", closefd=False))
    channels = running = None

    def lines(count):
        return [next(requests).rstrip("\n") for _ in range(int(count))]

    def rows(count):
        if arrays:
            import numpy

            return numpy.loadtxt(lines(count), ndmin=2)
        return [[float(cell) for cell in line.split()] for line in lines(count)]

    for request in requests:
        word, _, rest = request.strip().partition(" ")
        reply = None
        if word == "channels":
            count, rate_hz, step_frames = rest.split()
            roles, names = zip(*(line.split() for line in lines(count)))
            channels = Channels(list(names), list(roles), float(rate_hz), int(step_frames))
        elif word == "targets":
            channels = channels._replace(targets=tuple(line.split()[1] for line in lines(rest)))
        elif word == "classes":
            channels = channels._replace(classes=tuple(lines(rest)))
        elif word == "block":
            numbers = _numbers(running.estimate(rows(rest)), channels)
            reply = "estimate " + " ".join(repr(float(number)) for number in numbers)
        elif word == "start":
            running = pickle.loads(base64.b64decode(rest))
            getattr(running, "start", lambda: None)()
            reply = "ready"
        elif word == "train":
            trained = copy.deepcopy(estimator)
            tables = (rows(next(requests).split()[1]) for _ in range(int(rest)))
            trained.train([_trial(table, channels, arrays) for table in tables], channels)
            reply = "model " + base64.b64encode(pickle.dumps(trained)).decode()
        elif word == "ping":
            reply = "pong"
        elif (word, rest) == ("describe", OPENING_VERSION):
            several = "" if outputs == "one" else f" outputs={outputs}"
            reply = f"estimator gives={gives} reads={reads} step={step_ms}ms{several}"
        else:
            sys.exit(f"This myoloop.py does not know '{request.strip()[:40]}'. Get a newer one.")
        if reply:
            replies.write(reply + "\n")
            replies.flush()


def _trial(table, channels, arrays):
    width = len(channels.names)
    if arrays:
        import numpy

        frames, truth = table[:, :width], table[:, width:] if channels.targets else table[:, width]
    else:
        frames = [row[:width] for row in table]
        truth = [row[width:] if channels.targets else row[width] for row in table]
    if channels.classes:
        truth = [channels.classes[int(number)] if number >= 0 else None for number in truth]
        truth = numpy.array(truth, dtype=object) if arrays else truth
    return Trial(frames, truth, channels.step_frames)


def _numbers(estimate, channels):
    if not channels.classes:
        return estimate if channels.targets else [estimate]
    if estimate is NOT_YET:
        return estimate
    name, *shares = estimate if isinstance(estimate, tuple) else [estimate]
    if name is not None and str(name) not in channels.classes:
        sys.exit(f"estimate() gave {name!r}, which is none of the classes {channels.classes}.")
    return [REJECTED if name is None else channels.classes.index(str(name)), *shares]


def serve_pipeline(
    pipeline: Any,
    features: Callable[[Any], Any],
    window_ms: float = 200,
    step_ms: float = 50,
    proportional: bool = False,
) -> None:
    """Serves a scikit-learn classifier, or a regressor of torque, on the features of windows.

    features: turns a NumPy array of frames by channels into one row of numbers.
    proportional: whether a classifier also gives a strength, which is the window's mean absolute
        value as a share of its class's 95th percentile in training.
    """
    from sklearn.base import is_classifier

    # It is kept on the class, and so out of the pickle, which could not hold a lambda.
    _WindowedPipeline.features = staticmethod(features)
    gives = "class" if is_classifier(pipeline) else "torque"
    serve(_WindowedPipeline(pipeline, window_ms, proportional), step_ms, gives, arrays=True)


class _WindowedPipeline:
    def __init__(self, pipeline, window_ms, proportional):
        self.pipeline, self.window_ms, self.proportional = pipeline, window_ms, proportional

    def train(self, trials, channels):
        import numpy

        self.length = round(self.window_ms * channels.rate_hz / 1000)
        self.classifies = bool(channels.classes)
        rows, truths, levels = [], [], []
        for trial in trials:
            for end in range(self.length, len(trial.frames) + 1, trial.step_frames):
                truth = trial.truth[end - self.length : end]
                # A window trains a class only if it lies wholly within a hold.
                if not self.classifies or (truth[0] is not None and (truth == truth[0]).all()):
                    window = trial.frames[end - self.length : end]
                    levels.append(numpy.abs(window).mean())
                    rows.append(numpy.ravel(self.features(window)))
                    truths.append(truth[-1])
        self.pipeline.fit(numpy.array(rows), numpy.array(truths))
        self.full_levels = {
            name: numpy.percentile(numpy.array(levels)[numpy.array(truths) == name], 95)
            for name in (set(truths) if self.classifies and self.proportional else ())
        }
        self.window = numpy.empty((0, len(channels.names)))

    def estimate(self, block):
        import numpy

        self.window = numpy.concatenate([self.window, block])[-self.length :]
        if len(self.window) < self.length:
            return NOT_YET if self.classifies else 0
        row = numpy.reshape(self.features(self.window.copy()), (1, -1))
        answer = self.pipeline.predict(row)[0]
        confidence = float("nan")
        if self.classifies and hasattr(self.pipeline, "predict_proba"):
            odds = dict(zip(self.pipeline.classes_, self.pipeline.predict_proba(row)[0]))
            confidence = min(1.0, odds[answer])
        if self.full_levels:
            strength = min(1.0, numpy.abs(self.window).mean() / self.full_levels[answer])
            return Decision(answer, confidence, strength)
        return Decision(answer, confidence) if self.classifies else answer


def _reserve_standard_output():
    """Reserves standard output for replies. All other output, even from C, goes to stderr."""
    sys.stdout.flush()
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    return replies
