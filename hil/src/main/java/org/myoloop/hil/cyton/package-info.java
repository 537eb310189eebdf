/** The OpenBCI Cyton, with or without its Daisy, as firmware 3.1 and its dongle speak. */
@NullMarked
package org.myoloop.hil.cyton;

import org.jspecify.annotations.NullMarked;
