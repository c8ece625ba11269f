package org.strumcheck.engine.event;

/**
 * A string that was plucked while damped, and gave a thud with no pitch. It is sent half a second
 * later, which may be before the {@link Note} that came before it. A dead string that was heard as
 * a note or a stroke carries {@link Technique#DEAD} there instead.
 */
public record DeadString(double time) implements Event {}
