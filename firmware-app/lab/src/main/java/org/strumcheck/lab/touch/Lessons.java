package org.strumcheck.lab.touch;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.net.Classifier;
import org.strumcheck.engine.tone.Touch;
import org.strumcheck.lab.corpus.Corpus;
import org.strumcheck.lab.corpus.NoteBank;
import org.strumcheck.lab.corpus.Row;
import org.strumcheck.lab.learn.ClassifierTrainer;
import org.strumcheck.lab.learn.ClassifierTrainer.Labelled;

/** Examples of touch, each with the instrument that it came from, so that any can be left out. */
public final class Lessons {
  private static final int UNITS = 24;
  private static final int PASSES = 20;
  private static final double BLUR = 0.25;
  private static final double DECAY = 1e-3;

  private record Lesson(Touch question, String instrument, Labelled example) {}

  private final List<Lesson> lessons = new ArrayList<>();

  private Lessons() {}

  /** Made from the rows that may be trained on, and from no others. */
  public static Lessons from(Corpus corpus, long seed) {
    Lessons lessons = new Lessons();
    Workshop workshop = new Workshop(corpus, seed);
    new PluckedLessons(workshop, lessons).make();
    new ThudLessons(workshop, lessons).make();
    new HeldLessons(workshop, lessons).make();
    return lessons;
  }

  /** The physical instrument, or for a take the collection, that a row was recorded on. */
  public static String instrumentOf(Row row) {
    return NoteBank.instrumentOf(row.text(row.is("instrument", "") ? "source" : "instrument"));
  }

  void add(Touch question, String instrument, double @Nullable [] features, String label) {
    if (features != null) {
      lessons.add(
          new Lesson(
              question,
              NoteBank.instrumentOf(instrument),
              new Labelled(features.clone(), label, 1)));
    }
  }

  /** A question that only the other instruments can teach is left out of the answer. */
  public Map<Touch, Classifier> teach(Predicate<String> instruments) {
    Map<Touch, Classifier> taught = new EnumMap<>(Touch.class);
    for (Touch question : Touch.values()) {
      List<Labelled> examples =
          lessons.stream()
              .filter(lesson -> lesson.question == question && instruments.test(lesson.instrument))
              .map(Lesson::example)
              .toList();
      if (!examples.isEmpty()) {
        ClassifierTrainer trainer =
            new ClassifierTrainer(UNITS, PASSES * examples.size(), BLUR, DECAY, 1);
        taught.put(question, trainer.train(question.features(), question.labels(), examples));
      }
    }
    return taught;
  }

  /** How many examples there are of each label. */
  String census(Touch question) {
    return question.labels().stream()
        .map(
            label ->
                lessons.stream()
                        .filter(l -> l.question == question && l.example.label().equals(label))
                        .count()
                    + " "
                    + label)
        .toList()
        .toString();
  }
}
