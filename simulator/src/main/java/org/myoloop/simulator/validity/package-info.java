/** The figures of the signal by which virtual subjects are compared with people. */
@NullMarked
package org.myoloop.simulator.validity;

import org.jspecify.annotations.NullMarked;
