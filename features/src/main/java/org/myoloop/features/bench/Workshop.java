package org.myoloop.features.bench;

import java.nio.file.Path;
import java.util.List;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.rig.Memo;
import org.myoloop.hil.rig.Rigs;
import org.myoloop.hil.rig.Take;
import org.myoloop.signals.Names;

/** What the scenarios of one run share: its choices, its rigs, and models already trained. */
public final class Workshop {
  public static final long USUAL_SEED = 1;
  public static final String USUAL_ESTIMATOR = "ols";

  private static final int MODELS_KEPT = 64;

  private record Lesson(
      String estimator, Settings settings, List<Take> takes, Selection selection) {}

  private final long seed;
  private final List<Estimator> estimators;
  private final Estimator underTest;
  private final Settings underTestSettings;
  private final Rigs rigs = new Rigs();
  private final Memo<Lesson, Trained> models = new Memo<>(MODELS_KEPT);

  public Workshop(
      long seed, List<Estimator> estimators, String underTest, Settings underTestSettings) {
    this.seed = seed;
    this.estimators = List.copyOf(estimators);
    this.underTest = Names.find("estimator", underTest, estimators, Estimator::name);
    this.underTestSettings = underTestSettings.completeFor(this.underTest);
  }

  public long seed() {
    return seed;
  }

  public Estimator underTest() {
    return underTest;
  }

  public Settings underTestSettings() {
    return underTestSettings;
  }

  public Estimator estimator(String name) {
    return Names.find("estimator", name, estimators, Estimator::name);
  }

  public Trained load(Path file) {
    return ModelFile.read(file, estimators);
  }

  public Rigs rigs() {
    return rigs;
  }

  /** Trains on the signals as they are before any rig, so that one model serves every rig. */
  Trained train(Estimator estimator, Settings settings, List<Take> takes, Selection selection) {
    return models.get(
        new Lesson(estimator.name(), settings.completeFor(estimator), takes, selection),
        () ->
            Trained.on(
                takes.stream()
                    .map(take -> selection.example(take, rigs.signals(take), estimator))
                    .toList(),
                estimator,
                settings));
  }
}
