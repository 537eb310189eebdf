/** What every kind of device has: a driver for the host, and an emulator to stand in for it. */
@NullMarked
package org.myoloop.hil.device;

import org.jspecify.annotations.NullMarked;
