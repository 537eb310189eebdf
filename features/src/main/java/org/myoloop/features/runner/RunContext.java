package org.myoloop.features.runner;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.ModelFile;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.estimators.external.EstimatorRegistry;
import org.myoloop.features.fault.FaultInjector;
import org.myoloop.features.fault.OutputForm;
import org.myoloop.features.trial.ModelOutputs;
import org.myoloop.hil.rig.Rig;
import org.myoloop.hil.rig.RigRegistry;

/** What the scenarios of one run share: its choices, its rigs, and models already trained. */
public final class RunContext implements AutoCloseable {
  public static final long DEFAULT_SEED = 1;
  public static final String DEFAULT_ESTIMATOR = "ols";

  private final long seed;
  private final EstimatorRegistry estimators;
  private final Estimator underTest;
  private final Settings underTestSettings;
  private final RunOptions options;
  private final ModelCache models;
  private final OutputCache outputs;
  private final Optional<FaultInjector> injector;
  private final Optional<Map<Path, Trained>> rehearsedModels;
  private final Map<String, Set<OutputForm>> formsByEstimator = new ConcurrentHashMap<>();

  public RunContext(
      long seed,
      List<Estimator> estimators,
      String underTest,
      Settings underTestSettings,
      RunOptions options) {
    this.seed = seed;
    this.options = options;
    this.estimators =
        new EstimatorRegistry(
            Stream.concat(
                    estimators.stream(),
                    options.rigs().named(RigRegistry.SERIAL).estimators().stream())
                .toList());
    this.underTest = this.estimators.named(underTest);
    this.underTestSettings = underTestSettings.completeFor(this.underTest);
    this.models = new ModelCache();
    this.outputs = new OutputCache();
    this.injector = Optional.empty();
    this.rehearsedModels = Optional.empty();
  }

  private RunContext(
      RunContext original,
      RunOptions options,
      ModelCache models,
      Optional<FaultInjector> injector,
      Optional<Map<Path, Trained>> rehearsedModels) {
    this.seed = original.seed;
    this.options = options;
    this.estimators = original.estimators;
    this.underTest = original.underTest;
    this.underTestSettings = original.underTestSettings;
    this.models = models;
    this.outputs = original.outputs;
    this.injector = injector;
    this.rehearsedModels = rehearsedModels;
  }

  /**
   * Returns a rehearsal of this run, on a rig that stands in for one of its own. It shares no model
   * with the run, and saves none.
   */
  public RunContext rehearsingOn(Rig standIn) {
    return new RunContext(
        this,
        options.withRigs(rigs().with(standIn)),
        new ModelCache(),
        Optional.empty(),
        Optional.of(new HashMap<>()));
  }

  /** Returns, in a rehearsal, the models that would have been saved, by their files. */
  public Optional<Map<Path, Trained>> rehearsedModels() {
    return rehearsedModels;
  }

  /**
   * Returns the same run with a fault planted in an estimator. The two share their models, trials
   * and programs, so close only this one.
   */
  public RunContext withFault(FaultInjector fault) {
    return new RunContext(this, options, models, Optional.of(fault), rehearsedModels);
  }

  RunContext withoutFault() {
    return new RunContext(this, options, models, Optional.empty(), rehearsedModels);
  }

  public boolean hasFault() {
    return injector.isPresent();
  }

  /** Returns the forms of output that an estimator's models have had in this run. */
  public Set<OutputForm> outputFormsOf(String estimator) {
    return Set.copyOf(formsByEstimator.getOrDefault(estimator, Set.of()));
  }

  Trained withAnyFault(Trained sound) {
    formsByEstimator
        .computeIfAbsent(sound.estimator().name(), name -> ConcurrentHashMap.newKeySet())
        .add(OutputForm.of(sound));
    return injector.map(fault -> fault.plant(sound)).orElse(sound);
  }

  /** Returns a context with the built-in rigs and estimators, and the default choices. */
  public static RunContext withDefaults(long seed, List<Estimator> estimators) {
    return new RunContext(
        seed, estimators, DEFAULT_ESTIMATOR, Settings.DEFAULT, RunOptions.defaults());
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
    return estimators.named(name);
  }

  /** Returns an {@code exec:} estimator whose files are in this folder. */
  public Estimator estimator(String name, Path folder) {
    return estimators.named(name, folder);
  }

  /** Ends any programs that were started as estimators. */
  @Override
  public void close() {
    estimators.close();
  }

  public Trained load(Path file) {
    return ModelFile.read(file, estimators.registered());
  }

  public RigRegistry rigs() {
    return options.rigs();
  }

  public RunOptions options() {
    return options;
  }

  ModelCache models() {
    return models;
  }

  ModelOutputs outputs() {
    return outputs;
  }
}
