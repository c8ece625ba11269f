package org.strumcheck.pedal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import org.strumcheck.engine.event.Event;
import org.strumcheck.pedal.json.EventJson;

/** One JSON object a line. */
record JsonReport(PrintWriter out) implements Report {
  @Override
  public void add(Job job, Event event) {
    EventJson.of(event).ifPresent(json -> out.println(withFile(job, json)));
  }

  private static ObjectNode withFile(Job job, ObjectNode json) {
    return json.objectNode().put("file", job.name()).setAll(json);
  }
}
