package org.myoloop.hil.physical;

import java.util.List;
import java.util.Optional;
import org.myoloop.estimators.Trained;
import org.myoloop.signals.Channel;
import org.myoloop.simulator.steering.Screen;
import org.myoloop.simulator.steering.SteeringProtocol;

/** Shows a stream as it comes. The thread that reads the device calls it, so no method may wait. */
public interface LiveView {
  LiveView NONE = new LiveView() {};

  /** What the operator can ask for during a stream. */
  enum Request {
    REPEAT,
    STOP
  }

  /**
   * What the person is asked for at one time.
   *
   * @param channel the name of the channel that is to follow the target; empty for a gesture by
   *     feel
   * @param target in that channel's unit
   */
  record Cue(double seconds, String text, String channel, double target) {}

  /**
   * Begins a stream.
   *
   * @param cues in order of time, close enough to be joined by lines; none for a plain recording
   * @param model one whose estimates may be shown
   */
  default void begin(
      String title, List<Channel> channels, List<Cue> cues, Optional<Trained> model) {}

  /** Takes the next frame, in an array that is then reused, with how late it arrived. */
  default void frame(double[] values, double linkDelaySeconds) {}

  /** Shows the latest screen of a target test, until the stream ends. */
  default void screen(Screen screen, SteeringProtocol protocol) {}

  default void end() {}

  /**
   * Returns what the operator has asked for since the stream began. A request to stop lasts for
   * good.
   */
  default Optional<Request> request() {
    return Optional.empty();
  }
}
