package org.myoloop.features.runner;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.Trained;
import org.myoloop.features.plan.ChannelSelection;
import org.myoloop.features.plan.TrainingSplit;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.cache.LruCache;

/**
 * The models that a run has trained, so that scenarios with the same training share one.
 * Thread-safe.
 */
final class ModelCache {
  private static final int MAX_MODELS = 256;

  /**
   * Everything that decides a model.
   *
   * @param rig empty if the rig preserves its signals, so that all such rigs share the model
   */
  record Key(
      Estimator estimator,
      Settings settings,
      List<TrialSource> sources,
      ChannelSelection selection,
      TrainingSplit split,
      Optional<String> rig) {}

  private final LruCache<Key, Trained> models = new LruCache<>(MAX_MODELS, model -> 1);

  Trained get(Key key, Supplier<Trained> training) {
    return models.get(key, training);
  }
}
