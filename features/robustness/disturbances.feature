Feature: The estimator under test survives what happens to EMG in use
  For an estimator of wrist torque. It is trained once, and is then disturbed by about as much as a day's
  wear brings. The limit is one tenth of the subject's range of torque, and it is the same for all, so a
  failure says where an estimator breaks. "myoloop sweep" finds by how much.

  Background:
    Given a cohort of 20 subjects
    And a wrist on the "simulated" rig
    And the estimator under test trained on "wrist-ramps"

  Scenario Outline: <name>
    When <disturbance>
    And the subject performs "wrist-ramps"
    Then the NRMSE is at most 10 % on average with 95 % confidence
    And the R² is reported on average

    @crosstalk
    Examples:
      | name                         | disturbance                   |
      | Half as much crosstalk again | the crosstalk is set to 1.5 × |

    @drift
    Examples:
      | name           | disturbance                                 |
      | The cuff slips | the electrodes shift 5 mm across the fibres |
      | An hour's wear | one hour passes                             |

    @fatigue
    Examples:
      | name    | disturbance                            |
      | Fatigue | the subject holds 50 % effort for 60 s |

    @posture
    Examples:
      | name              | disturbance                |
      | The forearm turns | the forearm is supinated   |
      | The wrist is bent | the joint is flexed by 30° |

    @hum
    Examples:
      | name      | disturbance                                |
      | Mains hum | 50 Hz hum of 100 µV reaches the electrodes |

    @lift
    Examples:
      | name               | disturbance               |
      | An electrode lifts | the "FCR" electrode lifts |
