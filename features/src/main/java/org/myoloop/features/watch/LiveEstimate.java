package org.myoloop.features.watch;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.link.RigThreads;
import org.myoloop.signals.Block;
import org.myoloop.signals.Channel;

/**
 * Runs a model on a live stream, on a thread of its own, so that a slow one cannot hold up the
 * samples. It is for show: verdicts come from the saved trial.
 */
final class LiveEstimate implements AutoCloseable {
  private static final int BLOCK_FRAMES = 256;
  private static final Duration PAUSE = Duration.ofMillis(10);
  private static final Duration END_TIMEOUT = Duration.ofMinutes(1);

  private final Trained model;
  private final RecentFrames estimates;
  private final Thread thread;
  private volatile boolean ended;
  private volatile String trouble = "";

  LiveEstimate(Trained model, List<Channel> channels, RecentFrames samples, int capacity) {
    this.model = model;
    this.estimates = new RecentFrames(capacity);
    this.thread = RigThreads.startDaemon("live estimate", () -> run(channels, samples));
  }

  private void run(List<Channel> channels, RecentFrames samples) {
    Block block = new Block(channels.size(), BLOCK_FRAMES);
    double[] held = new double[channels.size()];
    double[] outputs = new double[BLOCK_FRAMES];
    try (EstimateStream stream = model.start(channels)) {
      for (long next = 0; !ended; next += block.frames()) {
        RecentFrames.Stretch fresh = samples.from(next);
        if (fresh.first() > next) {
          trouble = "too slow to show";
          return;
        }
        block.clear();
        for (double[] frame :
            fresh.frames().subList(0, Math.min(BLOCK_FRAMES, fresh.frames().size()))) {
          Arrays.setAll(held, c -> Double.isNaN(frame[c]) ? held[c] : frame[c]);
          block.add(held);
        }
        if (block.frames() > 0) {
          stream.estimate(block, outputs);
        }
        IntStream.range(0, block.frames()).forEach(f -> estimates.add(new double[] {outputs[f]}));
        if (!block.isFull()) {
          LockSupport.parkNanos(PAUSE.toNanos());
        }
      }
    } catch (RuntimeException e) {
      // Scoring meets the same error, and reports it in full.
      trouble = "cannot run live";
    }
  }

  Trained model() {
    return model;
  }

  RecentFrames.Stretch recent() {
    return estimates.from(0);
  }

  /** Returns the latest of these estimates in words, or why there is none. */
  String describeLatest(RecentFrames.Stretch recent) {
    double value = recent.get(recent.end() - 1, 0);
    if (!trouble.isEmpty() || !Double.isFinite(value)) {
      return trouble;
    }
    List<String> classes = model.classNames();
    if (classes.isEmpty()) {
      return Readout.of(value, model.target().displayUnit());
    }
    return value >= 0 && value < classes.size() ? classes.get((int) value) : "rejected";
  }

  /** Waits for the model, since a program cannot be scored while it still serves this stream. */
  @Override
  public void close() {
    ended = true;
    RigThreads.join(thread, END_TIMEOUT);
  }
}
