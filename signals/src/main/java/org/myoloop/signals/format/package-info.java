/**
 * Recordings in the formats that people have: each is read into traces, which are aligned for use.
 */
@NullMarked
package org.myoloop.signals.format;

import org.jspecify.annotations.NullMarked;
