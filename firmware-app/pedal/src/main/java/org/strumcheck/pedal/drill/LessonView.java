package org.strumcheck.pedal.drill;

/** A lesson before it starts. {@code number} counts from 1 to {@code lessons}. */
public record LessonView(Lesson lesson, int number, int lessons) implements DrillView {}
