package org.myoloop.simulator.surface;

/**
 * The centre of an electrode contact on the skin.
 *
 * @param aroundRad its angle round the limb
 * @param alongMm its distance along the limb, towards the hand
 */
public record Contact(double aroundRad, double alongMm) {}
