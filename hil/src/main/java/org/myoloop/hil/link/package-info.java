/** Byte pipes between a host and a device: serial ports, pseudo-terminals and memory. */
@NullMarked
package org.myoloop.hil.link;

import org.jspecify.annotations.NullMarked;
