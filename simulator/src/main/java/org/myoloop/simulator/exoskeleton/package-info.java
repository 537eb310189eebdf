/** The wrist exoskeleton of Khokhar, Xiao &amp; Menon 2010. */
@NullMarked
package org.myoloop.simulator.exoskeleton;

import org.jspecify.annotations.NullMarked;
