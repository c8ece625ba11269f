package org.strumcheck.lab.scene;

/** The truth about one note that rang, in seconds. Fretting fingers start notes unstruck. */
public record TrueNote(int midi, double start, double end, boolean struck) {}
