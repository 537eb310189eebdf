/** Joints, muscles and electrode sites, as the data files beside these classes describe them. */
@NullMarked
package org.myoloop.simulator.anatomy;

import org.jspecify.annotations.NullMarked;
