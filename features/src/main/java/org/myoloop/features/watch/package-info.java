/** The live page of {@code --watch}, for the operator and the person in the rig. */
@NullMarked
package org.myoloop.features.watch;

import org.jspecify.annotations.NullMarked;
