package org.myoloop.features.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.myoloop.features.runner.SubjectTrials;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Recording;
import org.myoloop.signals.Unit;
import org.myoloop.signals.analysis.EmgStatistics;
import org.myoloop.signals.analysis.Spectrum;
import org.myoloop.simulator.anatomy.Axis;
import org.myoloop.simulator.anatomy.Joint;
import org.myoloop.simulator.anatomy.LimbAnatomy;
import org.myoloop.simulator.assessment.SteadyHoldAnalysis;
import org.myoloop.simulator.assessment.SubjectMeasurements;
import org.myoloop.simulator.assessment.TaskFailure;
import org.myoloop.simulator.protocol.Protocols;
import org.myoloop.simulator.surface.SingleFibre;
import org.myoloop.simulator.validity.SignalFigure;

/** The measures of a virtual subject's physiology. */
final class PhysiologyMeasures {
  private PhysiologyMeasures() {}

  static List<Measure> all() {
    LimbAnatomy forearm = Joint.FOREARM.limb();
    Stream<Measure> strengths =
        Stream.concat(
            forearm.directions().stream()
                .filter(d -> forearm.axes().get(d.axis()).kind() != Axis.Kind.GRIP)
                .map(
                    d ->
                        Measure.of(
                            d.label() + " strength",
                            Unit.NEWTON_METRE,
                            trials -> strengthNm(trials, d.label()))),
            Stream.of(
                Measure.of(
                    "grip strength", Unit.NEWTON, trials -> assess(trials).gripStrengthNewtons()),
                Measure.ofSite(
                    "strength",
                    Unit.NEWTON_METRE,
                    (trials, direction) ->
                        strengthNm(
                            trials,
                            direction.orElseThrow(
                                () ->
                                    new InputException(
                                        "Name a direction, as in: the strength of \"flexion\""))))));
    Stream<Measure> others =
        Stream.of(
            ofMuscle(
                "peak moment arm",
                Unit.MILLIMETRE,
                (trials, muscle) -> assess(trials).peakMomentArmMetres(muscle)),
            ofMuscle(
                "conduction velocity",
                Unit.METRE_PER_SECOND,
                (trials, muscle) -> assess(trials).conductionVelocity(muscle)),
            ofMuscle(
                "activation", Unit.PERCENT, (trials, muscle) -> hold(trials).activation(muscle)),
            Measure.of(
                "electromechanical delay",
                Unit.MILLISECOND,
                trials -> assess(trials).electromechanicalDelaySeconds()),
            Measure.of(
                "onset delay", Unit.MILLISECOND, trials -> assess(trials).onsetDelaySeconds()),
            Measure.of(
                "velocity towards the hand",
                Unit.METRE_PER_SECOND,
                trials -> hold(trials).propagationVelocity(1)),
            Measure.of(
                "velocity towards the body",
                Unit.METRE_PER_SECOND,
                trials -> hold(trials).propagationVelocity(-1)),
            Measure.of("endurance time", PhysiologyMeasures::endurance),
            Measure.of("force variation", Unit.PERCENT, trials -> hold(trials).forceVariation()),
            ofHold("amplitude", Unit.MICROVOLT, (hold, site) -> hold.emg(site).rms()),
            ofHold(
                "median frequency", Unit.HERTZ, (hold, site) -> hold.emg(site).medianFrequencyHz()),
            ofHold("mean frequency", Unit.HERTZ, (hold, site) -> hold.emg(site).meanFrequencyHz()),
            ofHold("kurtosis", Unit.NONE, (hold, site) -> hold.emg(site).kurtosis()),
            ofHold(
                "drift in amplitude",
                Unit.PERCENT,
                (hold, site) -> hold.change(site, EmgStatistics::rms)),
            ofHold(
                "drift in median frequency",
                Unit.PERCENT,
                (hold, site) -> hold.change(site, EmgStatistics::medianFrequencyHz)),
            ofHold(
                "drift in mean frequency",
                Unit.PERCENT,
                (hold, site) -> hold.change(site, EmgStatistics::meanFrequencyHz)),
            ofHold(
                "drift in conduction velocity", Unit.PERCENT, SteadyHoldAnalysis::conductionChange),
            ofHold("crosstalk", Unit.PERCENT, SteadyHoldAnalysis::crosstalk),
            ofHold("cancellation", Unit.PERCENT, SteadyHoldAnalysis::cancellation),
            ofHold(
                "lowest firing rate",
                Unit.HERTZ,
                (hold, site) -> hold.firingRatesHz(site).getMin()),
            ofHold(
                "mean firing rate",
                Unit.HERTZ,
                (hold, site) -> meanOrNaN(hold.firingRatesHz(site))),
            ofHold("discharge variation", Unit.PERCENT, SteadyHoldAnalysis::dischargeVariation),
            ofFibre(
                "fibre's peak-to-peak", Unit.MICROVOLT, fibre -> span(fibre.bipolar().samples(0))),
            ofFibre(
                "fibre's monopolar peak",
                Unit.MICROVOLT,
                fibre -> -StatUtils.min(fibre.monopolar().samples(0))),
            ofFibre(
                "fibre's largest monopolar peak",
                Unit.MICROVOLT,
                SingleFibre::largestMonopolarPeakVolts),
            ofFibre("fibre's median frequency", Unit.HERTZ, fibre -> medianHz(fibre.bipolar())));
    Stream<Measure> signalFigures =
        Arrays.stream(SignalFigure.values())
            .map(
                figure ->
                    Measure.of(
                        figure.label(),
                        figure.people().unit(),
                        trials -> figure.of(trials.panelVisits())));
    return Stream.of(strengths, others, signalFigures).flatMap(measures -> measures).toList();
  }

  private static double strengthNm(SubjectTrials trials, String direction) {
    SubjectMeasurements subject = assess(trials);
    return subject.strengthNm(subject.setup().limb().direction(direction));
  }

  private static SubjectMeasurements assess(SubjectTrials trials) {
    return new SubjectMeasurements(trials.subject().steadySetup());
  }

  /** Counts from the end of the ramp. */
  private static MeasureReading endurance(SubjectTrials trials) {
    SteadyHoldAnalysis hold = hold(trials);
    OptionalDouble failure = TaskFailure.seconds(hold.setup(), hold.protocol(), hold.trial());
    return failure.isPresent()
        ? new MeasureReading(
            failure.getAsDouble() - Protocols.HOLD_STEADY_FROM_SECONDS, Unit.SECOND)
        : new MeasureReading(
            Double.NaN,
            Unit.SECOND,
            "The subject did not fail. Have them perform until exhausted.");
  }

  private static Measure ofHold(
      String name, Unit unit, ToDoubleBiFunction<SteadyHoldAnalysis, String> read) {
    return Measure.ofSite(
        name,
        unit,
        (trials, site) -> {
          SteadyHoldAnalysis hold = hold(trials);
          return read.applyAsDouble(hold, site.orElseGet(hold::strongestElectrode));
        });
  }

  private static Measure ofMuscle(
      String name, Unit unit, ToDoubleBiFunction<SubjectTrials, String> read) {
    return Measure.ofSite(
        name,
        unit,
        (trials, site) ->
            read.applyAsDouble(
                trials,
                site.orElseThrow(
                    () ->
                        new InputException(
                            "Name a muscle, as in: the %s of \"BIClong\"".formatted(name)))));
  }

  private static Measure ofFibre(String name, Unit unit, ToDoubleFunction<SingleFibre> read) {
    return Measure.withoutSubject(
        name, scenario -> new MeasureReading(read.applyAsDouble(scenario.requireFibre()), unit));
  }

  private static double meanOrNaN(DoubleSummaryStatistics values) {
    return values.getSum() / values.getCount();
  }

  private static double span(double[] values) {
    return StatUtils.max(values) - StatUtils.min(values);
  }

  private static double medianHz(Recording pulse) {
    return Spectrum.ofPulse(pulse.samples(0), pulse.rateHz()).medianHz();
  }

  private static SteadyHoldAnalysis hold(SubjectTrials trials) {
    // This refuses a person, whose hidden state is unknown.
    trials.subject().virtualSetup();
    return trials.trial().asHold();
  }
}
