Feature: The estimator under test is accurate and quick enough, on both rigs
  With no path, "myoloop run --estimator NAME" runs the scenarios here that are tagged with what the
  estimator gives, and with --rig only those tagged as serial; a person is spared those tagged as holds.
  A normalised figure is a share of the
  subject's range of torque, which is about 20 N·m. Users tolerate 200 to 300 ms of delay (Khokhar,
  Xiao & Menon 2010), so neither the whole latency nor any one freeze may pass 250 ms.

  @torque @gives-torque
  Scenario Outline: The estimator under test follows wrist torque on the <rig> rig
    Given a wrist on the "<rig>" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    # The estimators of Ziai & Menon 2011 reached 0.96. This leaves room for unlucky subjects.
    Then the R² is at least 0.9
    And the NRMSE is at most 6 %
    # A fit to noisy EMG falls a little short, and too much torque is the greater danger, so the band leans low.
    And the gain in flexion is between 80 and 115 %
    And the gain in extension is between 80 and 115 %
    # An offset of half the limit on the NRMSE would use up a quarter of the squared error that it allows.
    And the normalised offset in flexion is between -3 and 3 %
    And the normalised offset in extension is between -3 and 3 %
    And the end-to-end latency is at most 250 ms
    And the worst compute latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |

  @torque @gives-torque @holds
  Scenario Outline: The estimator under test handles rest, a hold and light efforts on the <rig> rig
    Given a wrist on the "<rig>" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-hold" at 0 % effort for 5 s
    # This is about 0.3 N·m, or a third of the lightest effort below. With more, a device would creep at rest.
    Then the normalised output at rest is at most 1.5 %
    When the subject performs "wrist-hold" at 30 % effort for 8 s
    # This is about a sixth of the held torque. With more, a motor that follows the estimate would shake.
    Then the normalised ripple is at most 3 %
    When the subject performs "wrist-ramps" (submaximal) at 10 % effort
    # Light efforts are a small part of any error over the whole range, so they are judged apart.
    # They are near the noise, so the estimate need only have their shape, and roughly their size.
    Then the cross-correlation is at least 80 %
    And the gain in flexion is between 60 and 150 %
    And the gain in extension is between 60 and 150 %

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |

  @torque @gives-torque
  Scenario: The estimator under test keeps working for three minutes
    Given a wrist on the "simulated" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-ramps" (submaximal) at 30 % effort for 180 s
    # These efforts span a third of the range and hardly tire the subject, so the error must be well within that above.
    Then the NRMSE is at most 2.5 %
    # This is about 3 N·m, or the size of the efforts themselves. A greater error would be a jolt.
    And the normalised greatest error is at most 15 %
    And the worst compute latency is at most 250 ms

  @class @gives-class
  Scenario Outline: The estimator under test tells steps of wrist torque apart on the <rig> rig
    Given a wrist on the "<rig>" rig
    And the estimator under test trained on "wrist-steps" shortened
    When the subject performs "wrist-steps" shortened
    # Khokhar and others reached 88 % with 19 classes from more training, and nearly every error was a neighbouring level.
    # From this one short repetition, their method meets these two accuracies for 15 of 16 subjects.
    Then the accuracy is at least 70 %
    And the accuracy with neighbours forgiven is at least 90 %
    # It often misses the 250 ms that users tolerate.
    And the end-to-end latency is at most 250 ms
    And the worst compute latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |

  @angle @gives-angle
  Scenario Outline: The estimator under test follows elbow angle on the <rig> rig
    Given an elbow on the "<rig>" rig
    And the EMG is "emg_BIClong"
    And the estimator under test trained on "elbow-curls" shortened
    When the subject performs "elbow-curls" shortened
    # Mamikoglu and others reached 0.5 to 0.97 offline, on the trial that trained. A fit of 0.4 is an R² of 0.64.
    # From biceps alone, their methods reach that for 7 or 8 of 12 subjects.
    Then the fit is at least 0.4
    And the end-to-end latency is at most 250 ms
    And the worst compute latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |

  @gestures @gives-named-class
  Scenario Outline: The estimator under test tells nine gestures apart on the <rig> rig
    Given a forearm on the "<rig>" rig
    And the electrodes are "armband"
    And the estimator under test trained on "forearm-gestures"
    When the subject performs "forearm-gestures"
    # On people, the usual method gives 95 % for seven gestures, with a standard deviation of 4 points.
    Then the accuracy is at least 85 %
    # A lost gesture costs only a ninth of the accuracy, so the worst one is judged apart.
    And the recall is at least 60 %
    # With more, a device would often move at rest, or chatter within a gesture.
    And the false activation rate is at most 10 %
    And the instability is at most 1.5 Hz
    And the end-to-end latency is at most 250 ms
    And the worst compute latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |
