/** The subject in the loop: what they intend, which muscles they use, and how the joint moves. */
@NullMarked
package org.myoloop.simulator.body;

import org.jspecify.annotations.NullMarked;
