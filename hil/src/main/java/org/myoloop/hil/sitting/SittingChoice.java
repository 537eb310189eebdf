package org.myoloop.hil.sitting;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/**
 * Which sitting a run belongs to.
 *
 * @param parent the folder in which sittings are begun, and where an interrupted one is looked for
 * @param folder a sitting that the user named
 * @param repeats the numbers of saved trials that are to be performed again
 * @param mayPerform whether a person is there; if not, only saved trials are used
 */
public record SittingChoice(
    Path parent, Optional<Path> folder, List<Integer> repeats, boolean mayPerform, Clock clock) {
  public SittingChoice {
    repeats = List.copyOf(repeats);
  }

  /**
   * Returns the choice of a new sitting in this folder, or of the one that was interrupted there.
   */
  public static SittingChoice under(Path parent) {
    return new SittingChoice(parent, Optional.empty(), List.of(), true, Clock.systemUTC());
  }
}
