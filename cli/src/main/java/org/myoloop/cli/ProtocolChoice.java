package org.myoloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolVariation;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.protocol.TargetProfileFile;
import picocli.CommandLine.Option;

/** The options that vary a protocol. */
final class ProtocolChoice {
  @Option(names = "--trial", paramLabel = "N", description = "Picks the repeat (default: 1).")
  int trial = 1;

  @Option(
      names = "--effort",
      paramLabel = "SHARE",
      description = "The protocol's effort, such as 50%%.")
  @Nullable String effort;

  @Option(
      names = "--shortened",
      description = "Fewer and briefer repetitions of the long protocols.")
  boolean shortened;

  @Option(
      names = "--part",
      split = ",",
      paramLabel = "NAME",
      description = "Only that part of the protocol, such as isotonic or heavy,fast.")
  List<String> parts = new ArrayList<>();

  @Option(
      names = "--direction",
      paramLabel = "NAME",
      description = "Of a hold, such as extension, radial-deviation, pronation or close.")
  @Nullable String direction;

  @Option(
      names = "--load",
      paramLabel = "KIND=SIZE",
      description = "Another load: fixed=30deg, constant=2Nm, winder=25%%, weight=2kg.")
  @Nullable String load;

  @Option(
      names = "--joint",
      paramLabel = "NAME",
      description = "For a target profile: wrist, forearm, elbow, or an anatomy in a .toml file.")
  @Nullable String joint;

  Protocol protocol(String name, OptionalDouble seconds) {
    ProtocolVariation variation =
        new ProtocolVariation(
            parts,
            shortened,
            effort == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Quantity.parse(effort).siAs(Unit.PERCENT, "--effort")),
            Optional.ofNullable(direction),
            Optional.ofNullable(load).map(Load::parse),
            seconds);
    if (TargetProfileFile.isFileName(name) != (joint != null)) {
      throw new InputException(
          "--joint goes with a target profile, and only with one: myoloop simulate target.csv --joint wrist");
    }
    return joint != null
        ? variation.of(Path.of(name), LimbAnatomy.named(joint, Path::of))
        : variation.of(Protocols.named(name));
  }
}
