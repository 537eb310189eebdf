package org.myoloop.features.runner;

import java.util.List;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Trained;
import org.myoloop.features.fault.FaultyModel;
import org.myoloop.features.trial.ModelOutputs;
import org.myoloop.signals.Channel;
import org.myoloop.signals.Recording;
import org.myoloop.signals.cache.LruCache;

/**
 * The outputs that a run's models gave most recently, so that no model reads the same samples
 * twice. Thread-safe.
 */
final class OutputCache implements ModelOutputs {
  private static final long MAX_BYTES = Math.min(1L << 27, Runtime.getRuntime().maxMemory() / 16);

  /** 2⁶⁴ over the golden ratio, which spreads each sample over the whole hash. */
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private record Key(Trained model, List<Channel> channels, int frames, long samplesHash) {}

  private final LruCache<Key, double[][]> outputs =
      new LruCache<>(MAX_BYTES, values -> (long) Double.BYTES * values.length * values[0].length);

  @Override
  public double[][] of(Trained model, Example trial) {
    Recording inputs = trial.inputs();
    if (model.model() instanceof FaultyModel faulty) {
      return faulty.spoil(of(FaultyModel.withoutFault(model), trial), inputs.rateHz());
    }
    return outputs.get(
        new Key(model, inputs.channels(), inputs.frames(), hash(inputs)),
        () -> model.allOutputs(trial));
  }

  private static long hash(Recording samples) {
    long hash = 0;
    for (int channel = 0; channel < samples.channels().size(); channel++) {
      for (int frame = 0; frame < samples.frames(); frame++) {
        hash =
            Long.rotateLeft(
                (hash ^ Double.doubleToLongBits(samples.get(frame, channel))) * HASH_MULTIPLIER,
                29);
      }
    }
    return hash;
  }
}
