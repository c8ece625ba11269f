package org.strumcheck.pedal.drill.strum;

/**
 * One thing to work on after a run.
 *
 * @param brief fits two lines of the display
 */
public record StrumAdvice(String brief, String sentence) {}
