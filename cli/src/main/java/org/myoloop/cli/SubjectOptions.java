package org.myoloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.runner.RunContext;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.protocol.Load;
import org.myoloop.simulator.protocol.Protocol;
import org.myoloop.simulator.protocol.ProtocolVariation;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.protocol.TargetProfileFile;
import org.myoloop.simulator.setup.Disturbance;
import org.myoloop.simulator.setup.Instrument;
import org.myoloop.simulator.setup.Setting;
import org.myoloop.simulator.setup.Setup;
import org.myoloop.simulator.setup.Timing;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that describe a virtual subject's trial. There is one for each setting. */
final class SubjectOptions {
  @Option(names = "--seed", paramLabel = "N", description = "Picks the subject (default: 1).")
  long seed = RunContext.DEFAULT_SEED;

  @Mixin PopulationOption population;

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

  @Option(
      names = "--electrodes",
      paramLabel = "NAME",
      description = "armband, myo or grid, with its own instrument; or a TOML layout of your own.")
  @Nullable String layout;

  @Option(
      names = "--lift",
      paramLabel = "NAME[@T]",
      description = "Lift an electrode off the skin.")
  List<String> lifts = new ArrayList<>();

  @Option(
      names = "--tire",
      paramLabel = "SHARE:TIME",
      description = "First hold an effort, such as 50%%:60s in flexion, or 50%%:60s:close.")
  @Nullable String tire;

  @Option(names = "--rest", paramLabel = "TIME", description = "Then rest.")
  @Nullable String rest;

  @Option(names = "--next-day", description = "A day later, with the electrodes put back on.")
  boolean nextDay;

  /** Adds an option for each setting to a command. */
  static final class EverySetting implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (Setting setting : Setting.all()) {
        String description = "%s: %s.".formatted(setting.range(), setting.description());
        command.addOption(
            OptionSpec.builder("--" + setting.key())
                .paramLabel(setting instanceof Disturbance ? "X[@T]" : "X")
                .type(String[].class)
                .description(description.replace("%", "%%"))
                .build());
      }
      return command;
    }
  }

  TrialSource.Performance performance(
      String protocolName, OptionalDouble seconds, CommandSpec command) {
    Protocol protocol = protocol(protocolName, seconds);
    Setup setup = Setup.of(protocol.limb(), seed).withPopulation(population.get());
    if (layout != null) {
      setup = setup.withArray(layout);
    }
    if (nextDay) {
      setup = setup.nextDay();
    }
    for (Setting setting : Setting.all()) {
      for (String text :
          command
              .commandLine()
              .getParseResult()
              .matchedOptionValue("--" + setting.key(), new String[0])) {
        setup = apply(setup, setting, text);
      }
    }
    for (String lift : lifts) {
      setup = setup.withLifted(untimed(lift), timing(lift));
    }
    return new TrialSource.Performance(withHistory(setup), protocol, trial);
  }

  private Protocol protocol(String name, OptionalDouble seconds) {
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

  private static Setup apply(Setup setup, Setting option, String text) {
    String value = untimed(text);
    Setting setting =
        option == Disturbance.SHIFT ? option.givenIn(Quantity.parse(value).unit()) : option;
    boolean bareRate = setting == Instrument.RATE && Quantity.parse(value).unit() == Unit.NONE;
    double si = setting.parse(bareRate ? value + " Hz" : value);
    return setting == Disturbance.AFTER
        ? setup.movedBy(setting, si, timing(text))
        : setup.with(setting, si, timing(text));
  }

  /** The tiring comes first, and the time given by --after is spent at rest. */
  private Setup withHistory(Setup present) {
    Setup setup = present;
    if (tire != null) {
      String[] parts = tire.split(":", 3);
      if (parts.length < 2) {
        throw new InputException("--tire needs an effort and a time, such as 50%:60s.");
      }
      Quantity share = Quantity.parse(parts[0]);
      Quantity time = Quantity.parse(parts[1]);
      setup =
          (parts.length == 2
                  ? setup.tiredByHolding(share, time)
                  : setup.tiredByHolding(share, time, parts[2]))
              .afterResting(setup.value(Disturbance.AFTER));
    }
    return rest == null
        ? setup
        : setup.afterResting(Quantity.parse(rest).siAs(Unit.SECOND, "--rest"));
  }

  private static String untimed(String text) {
    return text.split("@", 2)[0];
  }

  private static Timing timing(String text) {
    return text.contains("@") ? Timing.parse(text.split("@", 2)[1]) : Timing.BEFORE;
  }
}
