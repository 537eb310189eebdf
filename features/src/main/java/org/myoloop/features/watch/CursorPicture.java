package org.myoloop.features.watch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.myoloop.simulator.steering.Screen;
import org.myoloop.simulator.steering.SteeringProtocol;

/** One moment of a target test, as the page draws it. */
record CursorPicture(Screen screen, SteeringProtocol protocol) {
  void describe(ObjectNode node) {
    node.put("edge", Screen.EDGE)
        .put("dwell", screen.dwellShare())
        .put(
            "text",
            screen.target().isEmpty()
                ? "relax"
                : "target %s of %s".formatted(screen.number(), protocol.test().targets()));
    node.putArray("cursor").add(screen.cursor().getX()).add(screen.cursor().getY());
    screen
        .target()
        .ifPresent(
            target ->
                node.putArray("target")
                    .add(target.centre().getX())
                    .add(target.centre().getY())
                    .add(target.width()));
    protocol.directionLabels().forEach(node.putArray("ways")::add);
  }
}
