Feature: Drivers read what was sent, and get over damage
  Each emulator sends random values over its whole range, so every frame can be told from the others.
  A driver is left out only where its protocol cannot reveal the fault; docs/faults.md lists those.

  Scenario Outline: <device> delivers every sample over a sound link
    Given the "<device>" driver
    When the device streams for 1 s
    Then the share of samples delivered is exactly 100 %
    And the number of invented samples is exactly 0
    And the share of lost samples is exactly 0 %

    Examples:
      | device                           |
      | loop                             |
      | cyton                            |
      | bitalino                         |
      | spikerbox channels=4             |
      | text rate=250Hz                  |
      | cyton gain=2 analog=yes          |
      | bitalino ports=1 2 3 4 5 6       |
      | spikerbox model=human channels=4 |
      | text rate=100Hz labels=yes       |

  Scenario Outline: <device> is not upset by reads of one byte
    Given the "<device>" driver
    When reads are split into pieces of 1 byte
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

  Scenario Outline: <device> recovers when bytes are dropped
    Given the "<device>" driver
    When 0.1 % of bytes are dropped
    And the device streams for 2 s
    Then the share of samples delivered is at least 85 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |

  Scenario Outline: <device> recovers when stray bytes come
    Given the "<device>" driver
    When 0.1 % of bytes are inserted
    And 0.1 % of bytes are repeated
    And the device streams for 2 s
    Then the share of samples delivered is at least 75 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | device               |
      | loop                 |
      | cyton                |
      | bitalino             |
      | spikerbox channels=4 |

  Scenario Outline: <device> rejects damaged frames
    Given the "<device>" driver
    When 2 % of frames are corrupted
    And the device streams for 1 s
    Then the share of samples delivered is at least 85 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | device   |
      | loop     |
      | bitalino |

  Scenario Outline: <device> goes on through damage that it cannot always see
    Given the "<device>" driver
    When <fault>
    And the device streams for 2 s
    Then the share of samples delivered is at least 85 %

    Examples:
      | device               | fault                       |
      | cyton                | 2 % of frames are corrupted |
      | spikerbox channels=4 | 2 % of frames are corrupted |
      | text rate=250Hz      | 2 % of frames are corrupted |
      | text rate=250Hz      | 0.1 % of bytes are dropped  |
      | text rate=250Hz      | 0.1 % of bytes are inserted |

  Scenario Outline: <device> counts dropped frames
    Given the "<device>" driver
    When 2 % of frames are dropped
    And the device streams for 2 s
    Then the share of samples delivered is at least 85 %
    And the share of lost samples is between 0.5 and 15 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | device   |
      | loop     |
      | cyton    |
      | bitalino |

  Scenario Outline: <device> passes over repeated frames
    Given the "<device>" driver
    When 2 % of frames are repeated
    And the device streams for 2 s
    Then the share of samples delivered is at least 98 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | device   |
      | loop     |
      | cyton    |
      | bitalino |

  Scenario Outline: <device> passes over a frame of noise
    Given the "<device>" driver
    When 2 % of frames are inserted
    And the device streams for 2 s
    Then the share of samples delivered is at least 85 %
    And the number of invented samples is exactly 0
    And the number of miscounted samples is exactly 0

    Examples:
      | device   |
      | loop     |
      | cyton    |
      | bitalino |
