package org.myoloop.hil.latency;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The result of timed work, with the stalls that the host had meanwhile. */
public record HostWatched<T>(T result, HostStalls stalls) {
  private static final int MAX_ATTEMPTS = 3;

  /**
   * If nothing was delayed by this much, the host's stalls did no harm that is worth another
   * attempt.
   */
  private static final double HOST_DELAY_OF_NOTE_SECONDS = 0.01;

  public static <T> HostWatched<T> once(Supplier<T> work) {
    try (StallMonitor monitor = new StallMonitor()) {
      T result = work.get();
      return new HostWatched<>(result, monitor.stalls());
    }
  }

  /**
   * Does the work again while a starved host may have delayed it, and keeps the attempt that the
   * host disturbed least.
   *
   * @param worstDelaySeconds gives the longest delay that an attempt measured
   */
  public static <T> HostWatched<T> retrying(
      Supplier<T> work, ToDoubleFunction<T> worstDelaySeconds) {
    return once(work).orBetterAttempt(() -> once(work), worstDelaySeconds);
  }

  /** Continues as {@link #retrying} does, with this as the first attempt. */
  public HostWatched<T> orBetterAttempt(
      Supplier<HostWatched<T>> attempt, ToDoubleFunction<T> worstDelaySeconds) {
    HostWatched<T> best = this;
    for (int done = 1;
        done < MAX_ATTEMPTS
            && best.stalls.isStarved()
            && worstDelaySeconds.applyAsDouble(best.result) > HOST_DELAY_OF_NOTE_SECONDS;
        done++) {
      HostWatched<T> next = attempt.get();
      // A delay that the stalls cannot account for is the work's own, and no other attempt may hide
      // it.
      if (next.hasOwnDelayBeyond(best, worstDelaySeconds)
          || (!best.hasOwnDelayBeyond(next, worstDelaySeconds)
              && next.stalls.possibleDelaySeconds() < best.stalls.possibleDelaySeconds())) {
        best = next;
      }
    }
    return best;
  }

  private boolean hasOwnDelayBeyond(HostWatched<T> other, ToDoubleFunction<T> worstDelaySeconds) {
    return worstDelaySeconds.applyAsDouble(result) - stalls.possibleDelaySeconds()
        > worstDelaySeconds.applyAsDouble(other.result) + HOST_DELAY_OF_NOTE_SECONDS;
  }

  public <U> HostWatched<U> map(Function<T, U> function) {
    return new HostWatched<>(function.apply(result), stalls);
  }
}
