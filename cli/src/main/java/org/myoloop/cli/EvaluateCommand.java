package org.myoloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.metrics.Score;
import org.myoloop.signals.Names;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.file.ChannelChoice;
import org.myoloop.signals.file.RecordingFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    description = "Trains estimators on recordings, scores them on others, and ranks them.",
    footer = {
      "  myoloop evaluate --estimator ols,lasso --train a.csv b.csv --test c.csv",
      "  myoloop evaluate --estimator ols --train a.csv --test b.csv --emg ch1,ch2 --target grip --json",
      "  myoloop evaluate --estimator ols --set low-pass=2Hz --train a.csv --test b.csv"
    })
final class EvaluateCommand extends Subcommand {
  @Option(
      names = "--estimator",
      split = ",",
      required = true,
      paramLabel = "NAME",
      description = "See 'myoloop list estimators'.")
  List<String> estimators = new ArrayList<>();

  @Option(
      names = "--train",
      arity = "1..*",
      required = true,
      paramLabel = "FILE",
      description = "Recordings to learn from.")
  List<Path> training = new ArrayList<>();

  @Option(
      names = "--test",
      arity = "1..*",
      required = true,
      paramLabel = "FILE",
      description = "Recordings to score on.")
  List<Path> tests = new ArrayList<>();

  @Option(
      names = "--emg",
      split = ",",
      paramLabel = "COLUMN",
      description = "The EMG (default: every column named emg…).")
  List<String> emg = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description = "What to estimate (default: the first torque or force).")
  @Nullable String target;

  @Option(
      names = "--angle",
      paramLabel = "COLUMN",
      description = "The joint angle (default: the first angle).")
  @Nullable String angle;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The rate of files that have no time column.")
  @Nullable String rate;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A setting, for each estimator that has it.")
  Map<String, String> settings = new HashMap<>();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    List<Estimator> chosen = estimators.stream().distinct().map(Estimators::named).toList();
    List<String> known =
        chosen.stream()
            .flatMap(e -> e.parameters().stream())
            .map(Parameter::name)
            .distinct()
            .toList();
    settings.keySet().forEach(name -> Names.find("setting", name, known, each -> each));
    List<Recording> lessons = training.stream().map(this::read).toList();
    List<Recording> trials = tests.stream().map(this::read).toList();
    tests.stream()
        .filter(
            test ->
                training.stream()
                    .anyMatch(
                        lesson ->
                            lesson
                                .toAbsolutePath()
                                .normalize()
                                .equals(test.toAbsolutePath().normalize())))
        .forEach(
            test -> warn("%s is used for training too, so its score flatters.".formatted(test)));

    Ranking ranking = new Ranking();
    for (Estimator estimator : chosen) {
      Trained trained = Trained.on(examples(lessons, estimator), estimator, settingsOf(estimator));
      ranking.add(trained, Score.of(trained, examples(trials, estimator)));
    }
    if (json) {
      out().println(ranking.json().toPrettyString());
    } else {
      ranking.table().print(out());
    }
    ranking
        .undefined()
        .forEach(
            name ->
                warn(
                    "the score of %s is undefined: its estimate is not a number, or the test target never changes."
                        .formatted(name)));
    return ranking.undefined().isEmpty() ? Exit.PASSED : Exit.INCONCLUSIVE;
  }

  private Recording read(Path path) {
    ChannelChoice choice =
        new ChannelChoice(
            emg,
            Optional.ofNullable(target),
            Optional.ofNullable(angle),
            quantity(rate, Unit.HERTZ, "--rate"));
    RecordingFile file = RecordingFile.read(path, choice.rateHz());
    file.warnings().forEach(this::warn);
    return file.align(choice, this::warn);
  }

  private static List<Example> examples(List<Recording> recordings, Estimator estimator) {
    return recordings.stream()
        .map(r -> Example.of(r, estimator.gives().usualTarget(r).name()))
        .toList();
  }

  private Settings settingsOf(Estimator estimator) {
    Map<String, String> own = new HashMap<>(settings);
    own.keySet().retainAll(estimator.parameters().stream().map(Parameter::name).toList());
    return new Settings(own);
  }
}
