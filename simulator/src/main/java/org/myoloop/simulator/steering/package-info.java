/**
 * The target test, in which a cursor is steered by EMG and scored by Fitts's law, and the virtual
 * user who takes it.
 */
@NullMarked
package org.myoloop.simulator.steering;

import org.jspecify.annotations.NullMarked;
