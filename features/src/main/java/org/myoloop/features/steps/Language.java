package org.myoloop.features.steps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.myoloop.signals.Names;

/** Lists the steps, from the steps themselves. */
public final class Language {
  private static final List<Class<?>> GLUE =
      List.of(
          RigSteps.class,
          EstimatorSteps.class,
          DisturbanceSteps.class,
          TrialSteps.class,
          CriterionSteps.class);

  /** The parts of a sentence that are the writer's to choose. */
  private static final Pattern CHOSEN =
      Pattern.compile("\"[^\"]*\"|(?<![\\p{L}^])[-+]?\\d[\\d.,]*");

  private Language() {}

  /** Returns example sentences, each with its usual keyword. */
  public static List<String> examples() {
    return GLUE.stream()
        .flatMap(
            glue ->
                Arrays.stream(glue.getMethods())
                    .filter(method -> method.isAnnotationPresent(Reads.class))
                    .flatMap(
                        method ->
                            Arrays.stream(
                                Objects.requireNonNull(method.getAnnotation(Reads.class)).value()))
                    .sorted())
        .toList();
  }

  /** Returns the example that is nearest to a step's text, whatever its names and numbers. */
  public static String nearest(String text) {
    return examples().stream()
        .min(
            Comparator.comparingInt(
                example -> Names.edits(masked(text), masked(example.split(" ", 2)[1]))))
        .orElseThrow();
  }

  private static String masked(String sentence) {
    return CHOSEN.matcher(sentence).replaceAll("#");
  }
}
