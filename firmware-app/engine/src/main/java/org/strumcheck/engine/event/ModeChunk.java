package org.strumcheck.engine.event;

/** The playing mode of a stretch of time, sent as it ends. Each starts where the last one ended. */
public record ModeChunk(double time, double end, Mode mode) implements Event {}
