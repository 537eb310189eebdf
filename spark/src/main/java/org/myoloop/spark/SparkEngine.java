package org.myoloop.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Estimators;
import org.myoloop.estimators.external.EstimatorRegistry;
import org.myoloop.features.measure.MeasureReading;
import org.myoloop.features.run.Plugins;
import org.myoloop.features.run.WorkerPool;
import org.myoloop.features.sweep.SweepEngine;
import org.myoloop.features.sweep.SweepPlan;
import org.myoloop.signals.HarnessException;

/**
 * Runs a sweep on Spark, with one task for each subject. A task depends only on its seed, so Spark
 * may retry it on any executor.
 */
final class SparkEngine implements SweepEngine {
  /** Results are collected in batches, so an interruption loses only one batch. */
  private static final int BATCH_SUBJECTS_PER_CORE = 16;

  /**
   * A task's result. A {@link HarnessException} is returned as a value, since a retry would not fix
   * it.
   */
  private record Outcome(List<MeasureReading> readings, @Nullable HarnessException error)
      implements Serializable {}

  @Override
  public void run(
      SweepPlan plan, List<Long> seeds, BiConsumer<Long, List<MeasureReading>> onSubjectDone) {
    List<Path> plugins = Plugins.jars();
    String folder = Path.of("").toAbsolutePath().toString();
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "myoloop sweep"))) {
      plugins.forEach(jar -> spark.addJar(jar.toUri().toString()));
      for (int from = 0; from < seeds.size(); ) {
        int to =
            Math.min(seeds.size(), from + BATCH_SUBJECTS_PER_CORE * spark.defaultParallelism());
        List<Long> batch = List.copyOf(seeds.subList(from, to));
        // The results travel as bytes, since a cluster may be set to Kryo 4, which cannot write a
        // record.
        List<Outcome> outcomes =
            spark
                .parallelize(new ArrayList<>(batch), batch.size())
                .map(seed -> SerializationUtils.serialize(runSubject(plan, seed, Path.of(folder))))
                .collect()
                .stream()
                .map(SparkEngine::outcomeOf)
                .toList();
        for (int i = 0; i < batch.size(); i++) {
          HarnessException error = outcomes.get(i).error();
          if (error != null) {
            throw error;
          }
          onSubjectDone.accept(batch.get(i), outcomes.get(i).readings());
        }
        from = to;
      }
    }
  }

  /** SerializationUtils is Spark's copy, so it could not find our classes to read them. */
  private static Outcome outcomeOf(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (Outcome) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a task's result cannot be read", e);
    }
  }

  /**
   * Runs one subject, with any program's files taken from the folder in which the sweep was
   * submitted. A task has one core, so the estimators' parallel searches get one thread.
   */
  private static Outcome runSubject(SweepPlan plan, long seed, Path folder) {
    try (EstimatorRegistry registry = new EstimatorRegistry(Estimators.all())) {
      List<Estimator> selected =
          plan.estimators().stream().map(name -> registry.named(name, folder)).toList();
      return new Outcome(
          WorkerPool.run(
              1,
              () ->
                  plan.run(
                      seed,
                      Stream.concat(registry.registered().stream(), selected.stream())
                          .distinct()
                          .toList())),
          null);
    } catch (HarnessException e) {
      return new Outcome(List.of(), e);
    }
  }
}
