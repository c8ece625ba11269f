package org.strumcheck.engine.teach;

/** A correction, which changes nothing unless its trial showed that it helps. */
public record Learnt<T>(T correction, Trial trial) {}
