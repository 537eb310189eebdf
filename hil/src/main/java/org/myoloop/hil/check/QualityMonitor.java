package org.myoloop.hil.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.signals.Block;
import org.myoloop.signals.Recording;
import org.myoloop.signals.format.SignalFlaw;
import org.myoloop.signals.format.SignalQuality;

/**
 * Checks the channels of a stream of any length for flaws, a stretch at a time. Not thread-safe.
 */
public final class QualityMonitor extends Relay {
  private static final int MAX_SAMPLES_HELD = 1 << 20;

  private final List<double[]> frames = new ArrayList<>();
  private final Map<List<Object>, SignalFlaw> flaws = new LinkedHashMap<>();
  private boolean isFirstStretch = true;

  public QualityMonitor(Acquisition stream) {
    super(stream);
  }

  @Override
  public boolean read(Block into) {
    boolean any = inner.read(into);
    for (int f = 0; f < into.frames(); f++) {
      double[] frame = new double[into.channels()];
      into.copyFrame(f, frame);
      frames.add(frame);
    }
    if (frames.size() * into.channels() >= MAX_SAMPLES_HELD) {
      checkStretch();
    }
    return any;
  }

  /** A sensor may rightly be still for one stretch of many, so later ones add only severe flaws. */
  private void checkStretch() {
    if (frames.size() >= (isFirstStretch ? 2 : rateHz())) {
      SignalQuality.flaws(Recording.ofFrames(channels(), frames)).stream()
          .filter(flaw -> isFirstStretch || flaw.isSevere())
          .forEach(flaw -> flaws.putIfAbsent(List.of(flaw.kind(), flaw.channel()), flaw));
    }
    isFirstStretch = false;
    frames.clear();
  }

  /** Returns the flaws of everything that was read. Call it once the stream has ended. */
  public List<SignalFlaw> flaws() {
    checkStretch();
    return List.copyOf(flaws.values());
  }
}
