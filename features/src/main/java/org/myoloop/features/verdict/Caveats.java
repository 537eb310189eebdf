package org.myoloop.features.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.Precision;
import org.myoloop.signals.Quantity;

/**
 * Why a criterion that passed may show less than it seems to.
 *
 * @param controls those that meet the criterion too
 * @param untestedClasses the classifier's classes that its test lacked
 */
public record Caveats(List<ControlResult> controls, List<String> untestedClasses) {
  public static final Caveats NONE = new Caveats(List.of(), List.of());

  /** Returns a sentence on each kind of caveat; empty if there is none. */
  public String describe() {
    return untestedClasses.isEmpty()
        ? describeControls()
        : "%s The test lacks %s."
            .formatted(describeControls(), String.join(", ", untestedClasses))
            .strip();
  }

  /** Returns a sentence on the controls that meet the criterion too; empty if there are none. */
  public String describeControls() {
    return controls.isEmpty()
        ? ""
        : controls.stream()
            .map(
                control ->
                    "%s (%s)"
                        .formatted(
                            control.name(),
                            new Quantity(
                                Precision.round(control.value(), 6) + 0.0, control.unit())))
            .collect(
                Collectors.joining(
                    " and by ", "The limit is met without reading the EMG, by ", "."));
  }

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
