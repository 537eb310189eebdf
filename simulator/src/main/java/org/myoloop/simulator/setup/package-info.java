/** Everything that can be set about a subject, the disturbances and the instrument. */
@NullMarked
package org.myoloop.simulator.setup;

import org.jspecify.annotations.NullMarked;
