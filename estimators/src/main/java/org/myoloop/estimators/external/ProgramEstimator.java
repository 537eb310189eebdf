package org.myoloop.estimators.external;

import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.myoloop.estimators.EstimateStream;
import org.myoloop.estimators.Estimator;
import org.myoloop.estimators.Example;
import org.myoloop.estimators.Model;
import org.myoloop.estimators.Output;
import org.myoloop.estimators.Parameter;
import org.myoloop.estimators.Settings;
import org.myoloop.estimators.classification.DecisionFilter;
import org.myoloop.signals.Channel;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Range;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Role;
import org.myoloop.signals.Unit;

/**
 * Runs an external program as an estimator. The program returns one estimate per block, which
 * applies from the end of that block, so it cannot look ahead. Trained models are kept here as
 * text, so a small pool of processes can serve any number of them. Thread-safe.
 */
final class ProgramEstimator implements Estimator, AutoCloseable {
  private static final Range TIMEOUT_RANGE = new Range(0.1, 86_400, Unit.SECOND);
  private static final Range STEP_RANGE = new Range(0, 500, Unit.MILLISECOND);
  private static final Parameter TRAIN_TIMEOUT =
      Parameter.number("train-timeout", "60 s", TIMEOUT_RANGE, "How long training may take");
  private static final Parameter TIMEOUT =
      Parameter.number("timeout", "5 s", TIMEOUT_RANGE, "How long any other reply may take");

  /** The properties that a program may declare in its reply to "describe". */
  private static final Parameter GIVES =
      Parameter.choice("gives", List.of("torque", "angle", "class"), "");

  private static final Parameter OUTPUTS =
      Parameter.choice("outputs", List.of("one", "several"), "");

  private static final Parameter READS = Parameter.choice("reads", List.of("emg", "motion"), "");
  private static final Parameter STEP = Parameter.number("step", "10 ms", STEP_RANGE, "");

  private final String name;
  private final ProgramCommand command;
  private final Deque<ProgramSession> idle = new ConcurrentLinkedDeque<>();
  private final Settings declaration;

  /**
   * The error from "describe", if any. It is thrown on use, so that it affects only the scenarios
   * that use the program and not the whole run.
   */
  private final Optional<ProgramException> describeFailure;

  ProgramEstimator(String name, ProgramCommand command) {
    this.name = name;
    this.command = command;
    ProgramSession first = new ProgramSession(command);
    Settings declared = Settings.DEFAULT;
    ProgramException failure = null;
    try {
      declared =
          first
              .describe()
              .completeFor("a program's description", List.of(GIVES, OUTPUTS, READS, STEP));
      idle.add(first);
    } catch (InputException invalid) {
      failure =
          first.abort(
              "described itself wrongly: "
                  + String.valueOf(invalid.getMessage()).replaceFirst("\\.$", ""));
    } catch (ProgramException e) {
      failure = e;
    }
    this.declaration = declared;
    this.describeFailure = Optional.ofNullable(failure);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "The program " + command.text();
  }

  @Override
  public Output gives() {
    return switch (declaration.text(GIVES)) {
      case "angle" -> Output.ANGLE;
      case "class" -> Output.NAMED_CLASS;
      default -> Output.TORQUE;
    };
  }

  /**
   * A program that could not describe itself is refused no data, so that its own error is the one
   * shown.
   */
  @Override
  public boolean learnsNamedClasses() {
    return gives() == Output.NAMED_CLASS || describeFailure.isPresent();
  }

  @Override
  public boolean learnsSeveralTargets() {
    return declaration.text(OUTPUTS).equals("several") && gives() != Output.NAMED_CLASS;
  }

  @Override
  public List<Role> reads() {
    return declaration.text(READS).equals("motion")
        ? List.of(Role.EMG, Role.ANGLE, Role.VELOCITY, Role.ACCELERATION)
        : needs();
  }

  @Override
  public List<Parameter> parameters() {
    return learnsNamedClasses()
        ? List.of(TRAIN_TIMEOUT, TIMEOUT, DecisionFilter.VOTE, DecisionFilter.REJECT)
        : List.of(TRAIN_TIMEOUT, TIMEOUT);
  }

  @Override
  public Model train(List<Example> examples, Settings settings) {
    Recording inputs = examples.get(0).inputs();
    int stepFrames = Math.max(1, inputs.framesIn(declaration.number(STEP)));
    ProgramLayout layout =
        new ProgramLayout(
            inputs.channels(),
            stepFrames,
            learnsSeveralTargets() ? examples.get(0).truth().channels() : List.of(),
            examples.get(0).labels().classes());
    ProgramSession session = borrowSession();
    String modelText = session.train(examples, layout, duration(settings, TRAIN_TIMEOUT));
    Duration timeout = duration(settings, TIMEOUT);
    double pipeSeconds = session.measurePipeSeconds(stepFrames * inputs.channels().size(), timeout);
    idle.push(session);
    return new Model() {
      @Override
      public boolean runsElsewhere() {
        return true;
      }

      @Override
      public EstimateStream start(List<Channel> channels) {
        ProgramSession trialSession = borrowSession();
        trialSession.start(layout, modelText, timeout);
        return new ProgramStream(
            trialSession, layout, settings, timeout, () -> idle.push(trialSession));
      }

      @Override
      public int outputsPerFrame() {
        return layout.outputsPerFrame();
      }

      @Override
      public List<String> notes() {
        return List.of(
            "The program gives an estimate every %s. Its compute latency includes about %s for passing samples to it and back."
                .formatted(
                    Unit.MILLISECOND.format(stepFrames / inputs.rateHz()),
                    Unit.MILLISECOND.format(pipeSeconds)));
      }
    };
  }

  private static Duration duration(Settings settings, Parameter parameter) {
    return Duration.ofMillis(Math.round(1000 * settings.number(parameter)));
  }

  private ProgramSession borrowSession() {
    if (describeFailure.isPresent()) {
      throw new ProgramException(String.valueOf(describeFailure.get().getMessage()));
    }
    ProgramSession session = idle.poll();
    if (session == null) {
      session = new ProgramSession(command);
      session.describe();
    }
    return session;
  }

  @Override
  public void close() {
    for (ProgramSession session = idle.poll(); session != null; session = idle.poll()) {
      session.close();
    }
  }
}
