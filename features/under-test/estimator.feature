Feature: The estimator under test is accurate and quick enough, on both rigs
  With no path, "myoloop run --estimator NAME" runs the scenarios here that are tagged with what the
  estimator gives, and with --rig only those tagged as serial.
  The limits are those of the built-in estimators of each kind.

  @torque
  Scenario Outline: The estimator under test follows wrist torque on the <rig> rig
    Given a wrist on the "<rig>" rig
    And the estimator under test trained on "wrist-ramps"
    When the subject performs "wrist-ramps"
    Then the R² is at least 0.9
    And the NRMSE is at most 6 %
    And the end-to-end latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |

  @class
  Scenario Outline: The estimator under test tells steps of wrist torque apart on the <rig> rig
    Given a wrist on the "<rig>" rig
    And the estimator under test trained on "wrist-steps" shortened
    When the subject performs "wrist-steps" shortened
    Then the accuracy is at least 80 %
    And the accuracy with neighbours forgiven is at least 95 %
    And the end-to-end latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |

  @angle
  Scenario Outline: The estimator under test follows elbow angle on the <rig> rig
    Given an elbow on the "<rig>" rig
    And the EMG is "emg_BIClong"
    And the estimator under test trained on "elbow-curls" shortened
    When the subject performs "elbow-curls" shortened
    Then the fit is at least 0.4
    And the end-to-end latency is at most 250 ms

    Examples:
      | rig       |
      | simulated |

    @serial
    Examples:
      | rig    |
      | serial |
