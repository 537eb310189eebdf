Feature: Drivers open, fail and close with grace

  Scenario Outline: <device> waits for a board that restarts when its port is opened
    Given the "<device>" driver
    When opening the port resets the device for 2 s
    And the device streams for 0.2 s
    Then the share of samples delivered is exactly 100 %

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |
      | text rate=250Hz      |
      | binary               |

  Scenario Outline: <device> greets a board over a link that is <delay> late
    Given the "<device>" driver
    And a virtual clock
    When the link is delayed by <delay>
    And the device streams for 2 s
    Then the share of samples delivered is exactly 100 %
    And the share of lost samples is exactly 0 %

    Examples:
      | device   | delay  |
      | bitalino | 300 ms |

  Scenario Outline: <device> names a wrong baud rate
    Given the "<device>" driver
    And a virtual clock
    When the baud rates differ
    And the device streams for 1 s
    Then the driver gives up, saying "baud"

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |
      | text rate=250Hz      |
      | binary               |

  Scenario Outline: <device> gives up on a board that never answers
    Given the "<device>" driver
    And a virtual clock
    When opening the port resets the device for 60 s
    And the device streams for 1 s
    Then the driver gives up, saying "silent"

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |
      | text rate=250Hz      |
      | binary               |

  Scenario Outline: <device> reports an unplugging, and keeps what came before
    Given the "<device>" driver
    When reads are split into pieces of 5 bytes
    And the device gets unplugged at 0.8 s
    And the device streams for 2 s
    Then the driver gives up, saying "disconnected"
    And the time to notice the unplugging is at most 1 s
    And the share of samples delivered is at least 25 %
    And the number of invented samples is exactly 0

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |
      | text rate=250Hz      |
      | binary               |

  Scenario Outline: <device> reads a device that is plugged back in
    Given the "<device>" driver
    When the device gets unplugged at 0.5 s
    And the device gets plugged back in at 0.7 s
    And the device streams for 1 s
    Then the share of samples delivered is exactly 100 %
    And the number of invented samples is exactly 0

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |
      | text rate=250Hz      |
      | binary               |
