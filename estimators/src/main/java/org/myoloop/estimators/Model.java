package org.myoloop.estimators;

import java.util.List;
import org.myoloop.signals.Channel;

/** What an estimator learned. It must not change, so that many streams can share it. */
@FunctionalInterface
public interface Model {
  /** Begins a trial, with no memory of any other. The channels are those of the training inputs. */
  EstimateStream start(List<Channel> inputs);
}
