package org.myoloop.simulator.steering;

import java.util.stream.IntStream;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.setup.Setup;

/** What the tests of steering share. */
final class Cursors {
  static final Setup SUBJECT = Setup.of(Joint.WRIST, 1);

  private Cursors() {}

  static SteeringProtocol protocol(TargetTest test, int axes) {
    return new SteeringProtocol(
        test,
        SUBJECT.limb(),
        Load.fixedAt(0),
        IntStream.range(0, axes)
            .mapToObj(axis -> new SteeringProtocol.CursorAxis(axis, 0, 0))
            .toList());
  }
}
