package org.strumcheck.pedal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.strumcheck.engine.event.DeadString;
import org.strumcheck.engine.event.Event;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.ModeChunk;
import org.strumcheck.engine.event.Motion;
import org.strumcheck.engine.event.Note;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.event.Sweep;
import org.strumcheck.engine.event.Technique;
import org.strumcheck.pedal.base.Words;

/** The published form of events. Other tools rely on it: add fields, and change none. */
public final class EventJson {
  /** Enough to name one sample at the highest rate. */
  private static final int TIME_DECIMALS = 6;

  private EventJson() {}

  /**
   * Empty for a {@link Motion}, which is published as part of its stroke, and for the live pitch.
   */
  public static Optional<ObjectNode> of(Event event) {
    if (event instanceof ModeChunk chunk) {
      return Optional.of(mode(chunk));
    }
    if (event instanceof Note note) {
      return Optional.of(note(note));
    }
    if (event instanceof DeadString dead) {
      return Optional.of(deadString(dead));
    }
    return event instanceof Stroke stroke ? Optional.of(stroke(stroke)) : Optional.empty();
  }

  private static ObjectNode stroke(Stroke stroke) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("type", "stroke");
    json.put("time", rounded(stroke.time(), TIME_DECIMALS));
    addMotion(json, stroke.motion());
    addSweep(json, stroke.sweep());
    if (stroke.chord() != null) {
      json.put("chord", stroke.chord().toString());
    }
    if (stroke.hearing() != null && stroke.sweep().noteCount() > 0) {
      json.put("notesConfidence", rounded(stroke.hearing().confidence(), 2));
    }
    if (stroke.frets() != null) {
      json.put("frets", stroke.frets().toString());
    }
    if (!stroke.techniques().isEmpty()) {
      ArrayNode techniques = json.putArray("techniques");
      stroke.techniques().forEach(technique -> techniques.add(Words.of(technique)));
    }
    if (stroke.judgement() != null) {
      addJudgement(json, stroke.judgement(), stroke.decidedAt());
    }
    return json;
  }

  private static ObjectNode note(Note note) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("type", "note");
    json.put("time", rounded(note.time(), TIME_DECIMALS));
    json.put("seconds", rounded(note.seconds(), 3));
    json.put("midi", note.midi());
    json.put("cents", rounded(note.cents(), 1));
    ArrayNode techniques = json.putArray("techniques");
    note.techniques().forEach(technique -> techniques.add(Words.of(technique)));
    if (note.toneDb() != null) {
      json.put("toneDb", rounded(note.toneDb(), 1));
    }
    if (note.bend() != null) {
      json.put("bendCents", Math.round(note.bend().cents()));
      json.put("bendReleased", note.bend().released());
    }
    if (note.vibrato() != null) {
      json.put("vibratoHertz", rounded(note.vibrato().hertz(), 1));
      json.put("vibratoCents", Math.round(note.vibrato().cents()));
    }
    if (note.bowing() != null) {
      json.put("bowing", Words.of(note.bowing()));
    }
    return json;
  }

  private static ObjectNode deadString(DeadString dead) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("type", "dead-string");
    json.put("time", rounded(dead.time(), TIME_DECIMALS));
    json.putArray("techniques").add(Words.of(Technique.DEAD));
    return json;
  }

  private static ObjectNode mode(ModeChunk chunk) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("type", "mode");
    json.put("time", rounded(chunk.time(), TIME_DECIMALS));
    json.put("end", rounded(chunk.end(), TIME_DECIMALS));
    json.put("mode", Words.of(chunk.mode()));
    return json;
  }

  private static void addMotion(ObjectNode json, Motion motion) {
    json.put("direction", Words.of(motion.direction()));
    json.put("confidence", rounded(motion.confidence(), 3));
    json.put("directionAt", rounded(motion.decidedAt(), TIME_DECIMALS));
  }

  private static void addSweep(ObjectNode json, Sweep sweep) {
    json.put("noteCount", sweep.noteCount());
    if (sweep.notesPerSecond() != null) {
      json.put("notesPerSecond", rounded(sweep.notesPerSecond(), 2));
    }
    if (sweep.evenness() != null) {
      json.put("evenness", rounded(sweep.evenness(), 2));
    }
    if (!sweep.strings().isEmpty()) {
      ArrayNode strings = json.putArray("strings");
      sweep.strings().forEach(strings::add);
    }
  }

  private static void addJudgement(ObjectNode json, Judgement judgement, double decidedAt) {
    json.put("verdict", Words.of(judgement.verdict()));
    json.put("verdictAt", rounded(decidedAt, TIME_DECIMALS));
    if (judgement.doubt() != null) {
      json.put("reason", Words.of(judgement.doubt()));
    } else {
      ArrayNode faults = json.putArray("faults");
      judgement.faults().forEach(fault -> addFault(faults.addObject(), fault));
    }
    if (!judgement.slips().isEmpty()) {
      ArrayNode slips = json.putArray("slips");
      judgement.slips().forEach(slip -> addFault(slips.addObject(), slip));
    }
    json.put("sentence", judgement.sentence());
  }

  private static void addFault(ObjectNode json, Fault fault) {
    json.put("string", fault.string());
    json.put("kind", Words.of(fault.kind()));
    if (fault.fret() != null) {
      json.put("fret", fault.fret());
    }
  }

  private static double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }
}
