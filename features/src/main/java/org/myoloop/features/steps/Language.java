package org.myoloop.features.steps;

import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.myoloop.signals.Names;

/** Lists the steps, from the steps themselves. */
public final class Language {
  private static final List<Class<?>> GLUE =
      List.of(
          RigSteps.class,
          EstimatorSteps.class,
          DisturbanceSteps.class,
          LinkSteps.class,
          TrialSteps.class,
          DriverSteps.class,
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
            Comparator.<String>comparingInt(
                    example -> Names.edits(masked(text), masked(example.split(" ", 2)[1])))
                .thenComparingInt(example -> Names.edits(text, example)))
        .orElseThrow();
  }

  /** Returns a test of whether a sentence, without its keyword, is a step. */
  public static Predicate<String> recogniser() {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ROOT);
    List<Method> methods =
        Stream.concat(GLUE.stream(), Stream.of(Words.class))
            .flatMap(glue -> Arrays.stream(glue.getMethods()))
            .toList();
    for (Method method : methods) {
      for (ParameterType type : method.getAnnotationsByType(ParameterType.class)) {
        types.defineParameterType(
            new io.cucumber.cucumberexpressions.ParameterType<>(
                method.getName(), type.value(), String.class, (String text) -> text));
      }
    }
    List<Pattern> patterns =
        methods.stream()
            .flatMap(Language::expressions)
            .map(text -> new ExpressionFactory(types).createExpression(text).getRegexp())
            .toList();
    return sentence -> patterns.stream().anyMatch(pattern -> pattern.matcher(sentence).matches());
  }

  private static Stream<String> expressions(Method method) {
    return Stream.of(
            Arrays.stream(method.getAnnotationsByType(Given.class)).map(Given::value),
            Arrays.stream(method.getAnnotationsByType(When.class)).map(When::value),
            Arrays.stream(method.getAnnotationsByType(Then.class)).map(Then::value))
        .flatMap(texts -> texts);
  }

  private static String masked(String sentence) {
    return CHOSEN.matcher(sentence).replaceAll("#");
  }
}
