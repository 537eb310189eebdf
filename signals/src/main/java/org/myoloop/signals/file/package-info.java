/** Recordings on disk: reading them as they are, aligning their channels, and writing ours. */
@NullMarked
package org.myoloop.signals.file;

import org.jspecify.annotations.NullMarked;
