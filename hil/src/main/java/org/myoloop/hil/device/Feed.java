package org.myoloop.hil.device;

import org.myoloop.signals.SampleSource;

/** What an emulated device has at its inputs. */
@FunctionalInterface
public interface Feed {
  /** Starts the signals from their beginning, one for each of the device's inputs. */
  SampleSource open(double rateHz);
}
