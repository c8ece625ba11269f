package org.strumcheck.engine.chord;

/**
 * Where a stroke lies in the stream, in samples.
 *
 * @param start when its first string sounded
 * @param lastString when its last string sounded
 * @param end how far it may be listened to: until the next stroke, or for long enough
 */
public record Span(long start, long lastString, long end) {}
