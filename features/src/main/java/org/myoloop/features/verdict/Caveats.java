package org.myoloop.features.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Why a criterion that passed may show less than it seems to.
 *
 * @param controls those that meet the criterion too
 * @param untestedClasses the classifier's classes that its test lacked
 */
public record Caveats(List<ControlResult> controls, List<String> untestedClasses) {
  public static final Caveats NONE = new Caveats(List.of(), List.of());

  /** Returns the sentences that say why --strict does not accept the pass; empty if it does. */
  Optional<String> strictObjection() {
    List<String> sentences = new ArrayList<>();
    if (!controls.isEmpty()) {
      sentences.add("Under --strict, a limit must be beyond the reach of a control.");
    }
    if (!untestedClasses.isEmpty()) {
      sentences.add(
          "Under --strict, the test must have every trained class, and it lacks %s. Test those too, or train without them."
              .formatted(String.join(", ", untestedClasses)));
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }
}
