package org.myoloop.estimators;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An interval of a trial during which the subject held a cued effort steadily.
 *
 * @param fromSeconds the start, inclusive, measured from the start of the trial
 * @param toSeconds the end, exclusive
 * @param effort the cued effort
 */
@API(status = API.Status.STABLE, since = "0.1")
public record Plateau(double fromSeconds, double toSeconds, Effort effort) {
  /** Returns the steady effort that was cued at a time, if any. */
  @API(status = API.Status.INTERNAL)
  public static Optional<Effort> effortAt(List<Plateau> plateaus, double seconds) {
    return plateaus.stream()
        .filter(p -> seconds >= p.fromSeconds() && seconds < p.toSeconds())
        .map(Plateau::effort)
        .findFirst();
  }
}
