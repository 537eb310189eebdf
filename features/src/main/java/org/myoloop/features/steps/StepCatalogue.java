package org.myoloop.features.steps;

import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.And;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.myoloop.features.measure.Measures;
import org.myoloop.signals.Names;
import org.myoloop.simulator.setup.Setting;

/** Lists the steps, from the steps themselves. */
public final class StepCatalogue {
  /** A heading of the reference, and the class whose steps stand under it. */
  private record Section(String title, Class<?> glue) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section("Rigs, subjects and channels", RigSteps.class),
          new Section("Estimators", EstimatorSteps.class),
          new Section("Electrode disturbances", ElectrodeSteps.class),
          new Section("Other disturbances", DisturbanceSteps.class),
          new Section("Link faults", LinkSteps.class),
          new Section("The exoskeleton and the cursor", ClosedLoopSteps.class),
          new Section("Trials", TrialSteps.class),
          new Section("Drivers", DriverSteps.class),
          new Section("Criteria", CriterionSteps.class));

  /** The names and numbers in a sentence, which its writer chooses. */
  private static final Pattern NAME_OR_NUMBER =
      Pattern.compile("\"[^\"]*\"|(?<![\\p{L}^])[-+]?\\d[\\d.,]*");

  private StepCatalogue() {}

  /** Returns example sentences, each with its keyword. */
  public static List<String> examples() {
    return SECTIONS.stream().flatMap(StepCatalogue::examples).toList();
  }

  /** A step's examples keep their order, and steps are sorted by their first example. */
  private static Stream<String> examples(Section section) {
    return Arrays.stream(section.glue().getMethods())
        .flatMap(method -> Arrays.stream(method.getAnnotationsByType(StepExamples.class)))
        .map(reads -> List.of(reads.value()))
        .sorted(Comparator.comparing(examples -> examples.get(0)))
        .flatMap(List::stream);
  }

  /** Returns the manual's page of steps, measures and settings, as Markdown. */
  public static String reference() {
    StringBuilder page =
        new StringBuilder(
            "# Steps\n\n`myoloop list steps --markdown` writes this page. [Scenarios](scenarios.md) says how the steps go together.\n");
    for (Section section : SECTIONS) {
      page.append(
          examples(section)
              .collect(
                  Collectors.joining(
                      "\n", "\n## " + section.title() + "\n\n```gherkin\n", "\n```\n")));
    }
    page.append("\n## Measures\n\n")
        .append(Measures.names().stream().collect(Collectors.joining("`, `", "`", "`.\n")));
    page.append("\n## What can be set\n\n| `the … is set to` | From | Is |\n|---|---|---|\n");
    Setting.all()
        .forEach(
            setting ->
                page.append(
                    "| %s | %s | %s |\n"
                        .formatted(setting.label(), setting.range(), setting.description())));
    return page.toString();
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

  /** Returns a test of whether a sentence, without its keyword, is a step of ours or of these. */
  public static Predicate<String> recogniser(List<Class<?>> otherGlue) {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ROOT);
    List<Method> methods =
        Stream.of(
                SECTIONS.stream().<Class<?>>map(Section::glue),
                Stream.<Class<?>>of(ParameterTypes.class),
                otherGlue.stream())
            .flatMap(classes -> classes)
            .flatMap(glue -> Arrays.stream(glue.getMethods()))
            .toList();
    for (Method method : methods) {
      for (ParameterType type : method.getAnnotationsByType(ParameterType.class)) {
        types.defineParameterType(
            new io.cucumber.cucumberexpressions.ParameterType<>(
                type.name().isEmpty() ? method.getName() : type.name(),
                type.value(),
                String.class,
                (String text) -> text));
      }
    }
    List<Pattern> patterns =
        methods.stream()
            .flatMap(StepCatalogue::expressions)
            .map(text -> new ExpressionFactory(types).createExpression(text).getRegexp())
            .toList();
    return sentence -> patterns.stream().anyMatch(pattern -> pattern.matcher(sentence).matches());
  }

  private static Stream<String> expressions(Method method) {
    return Stream.of(
            Arrays.stream(method.getAnnotationsByType(Given.class)).map(Given::value),
            Arrays.stream(method.getAnnotationsByType(When.class)).map(When::value),
            Arrays.stream(method.getAnnotationsByType(Then.class)).map(Then::value),
            Arrays.stream(method.getAnnotationsByType(And.class)).map(And::value))
        .flatMap(texts -> texts);
  }

  private static String masked(String sentence) {
    return NAME_OR_NUMBER.matcher(sentence).replaceAll("#");
  }
}
