package org.myoloop.hil.physical;

import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.Trained;
import org.myoloop.hil.device.Acquisition;
import org.myoloop.hil.device.Relay;
import org.myoloop.signals.Block;

/** Passes each frame to a live view, and ends the stream if the operator asks for that there. */
public final class WatchedAcquisition extends Relay {
  private final LiveView view;
  private final double[] frame;
  private Optional<LiveView.Request> request = Optional.empty();

  public WatchedAcquisition(
      Acquisition stream,
      LiveView view,
      String title,
      List<LiveView.Cue> cues,
      Optional<Trained> model) {
    super(stream);
    this.view = view;
    this.frame = new double[stream.channels().size()];
    view.begin(title, stream.channels(), cues, model);
  }

  @Override
  public boolean read(Block into) {
    into.clear();
    request = view.request();
    if (request.isPresent() || !inner.read(into)) {
      return false;
    }
    for (int f = 0; f < into.frames(); f++) {
      into.copyFrame(f, frame);
      view.frame(frame, (arrivalNanos() - dueNanos(f)) / 1e9);
    }
    return true;
  }

  /** Returns the request that ended the stream early, if one did. */
  Optional<LiveView.Request> endedBy() {
    return request;
  }

  @Override
  public void close() {
    try {
      inner.close();
    } finally {
      view.end();
    }
  }
}
