package org.myoloop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.myoloop.features.runner.RunContext;
import org.myoloop.hil.rig.TrialSource;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Quantity;
import org.myoloop.signals.Unit;
import org.myoloop.simulator.protocol.Protocol;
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

  @Mixin ProtocolChoice choice;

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
    Protocol protocol = choice.protocol(protocolName, seconds);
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
    return new TrialSource.Performance(withHistory(setup), protocol, choice.trial);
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
