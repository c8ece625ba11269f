package org.strumcheck.lab.scene;

/**
 * How the picking hand meets one string.
 *
 * @param softness 0 for the recording's own tone, up to 1 for a dull one
 * @param contact for how many seconds the pick rests on the string before it lets go
 * @param palmMuted whether the hand rests on the strings
 */
record Touch(double decibels, double softness, double contact, boolean palmMuted) {}
