package org.strumcheck.pedal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.music.Target;

/**
 * One file to analyse.
 *
 * @param name the file as the user wrote it
 */
record Job(String name, Path file, @Nullable Target target, ListenerSettings settings) {}
