package org.strumcheck.pedal.cli;

import org.strumcheck.engine.event.Event;

/** Prints what is heard, as it is heard. */
interface Report {
  default void begin(Job job) {}

  void add(Job job, Event event);

  default void end(double seconds) {}
}
