package org.myoloop.hil.latency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
   * host disturbed least, unless another shows a longer delay that the host cannot account for.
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
    List<HostWatched<T>> attempts = new ArrayList<>(List.of(this));
    HostWatched<T> best = this;
    while (attempts.size() < MAX_ATTEMPTS
        && best.stalls.isStarved()
        && worstDelaySeconds.applyAsDouble(best.result) > HOST_DELAY_OF_NOTE_SECONDS) {
      attempts.add(attempt.get());
      best = choose(attempts, worstDelaySeconds);
    }
    return best;
  }

  /**
   * Returns the least disturbed attempt, unless it would hide a delay of another's that the stalls
   * cannot account for.
   */
  private static <T> HostWatched<T> choose(
      List<HostWatched<T>> attempts, ToDoubleFunction<T> worstDelaySeconds) {
    ToDoubleFunction<HostWatched<T>> ownDelaySeconds =
        each -> worstDelaySeconds.applyAsDouble(each.result) - each.stalls.possibleDelaySeconds();
    HostWatched<T> quietest =
        Collections.min(
            attempts, Comparator.comparingDouble(each -> each.stalls.possibleDelaySeconds()));
    double shownSeconds =
        worstDelaySeconds.applyAsDouble(quietest.result) + HOST_DELAY_OF_NOTE_SECONDS;
    return attempts.stream()
        .filter(each -> ownDelaySeconds.applyAsDouble(each) > shownSeconds)
        .max(Comparator.comparingDouble(ownDelaySeconds))
        .orElse(quietest);
  }

  public <U> HostWatched<U> map(Function<T, U> function) {
    return new HostWatched<>(function.apply(result), stalls);
  }
}
