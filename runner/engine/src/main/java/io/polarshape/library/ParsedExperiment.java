package io.polarshape.library;

import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.Readings;
import io.polarshape.engine.search.Designer;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** An experiment that has been read, ready to be run or to give its codes. It is immutable and thread-safe. */
public final class ParsedExperiment {
    private static final int NAMES_SHOWN = 10;

    private final Experiment experiment;
    private final Catalog catalog;
    private final Surroundings surroundings;

    ParsedExperiment(Experiment experiment, Catalog catalog, Surroundings surroundings) {
        this.experiment = experiment;
        this.catalog = catalog;
        this.surroundings = surroundings;
    }

    /** {@return the schemes' names; in a sweep, with their values, as in {@code MLHY, length = 128}} */
    public List<String> schemes() {
        return experiment.schemes().stream().map(Scheme::label).toList();
    }

    /**
     * {@return the code of the experiment's only scheme}
     *
     * @throws InvalidInputException if it has several schemes, or the scheme allows no code
     * @throws CancellationException if the calling thread is interrupted
     */
    public PolarCode design() {
        return InvalidInputException.around(() -> {
            if (schemes().size() != 1) {
                throw new InputException(
                        "the experiment has " + schemes().size() + " schemes; keep one, or name one of "
                                + schemes().stream()
                                        .limit(NAMES_SHOWN)
                                        .map(Suggestions::quote)
                                        .collect(Collectors.joining(", "))
                                + (schemes().size() > NAMES_SHOWN ? " and the others" : ""));
            }
            return design(experiment.schemes().get(0));
        });
    }

    /**
     * {@return the code of one scheme}
     *
     * @param scheme one of {@link #schemes()}
     * @throws InvalidInputException if there is no such scheme, or it allows no code
     * @throws CancellationException if the calling thread is interrupted
     */
    public PolarCode design(String scheme) {
        return InvalidInputException.around(() -> {
            int place = schemes().indexOf(scheme);
            if (place < 0) {
                throw new InputException(Suggestions.unknown("scheme", scheme, schemes()));
            }
            return design(experiment.schemes().get(place));
        });
    }

    private PolarCode design(Scheme scheme) {
        Readings.of(experiment, List.of(scheme), catalog).forEach(surroundings.notices());
        surroundings.progress().update(Double.NaN, "Designing " + Suggestions.printable(scheme.label()));
        return new PolarCode(
                new Designer(catalog, surroundings.notices()).design(scheme), surroundings, Optional.empty());
    }

    /**
     * {@return the rows of {@code results.csv}, after doing all that the command {@code run} does}
     *
     * @param folder gets the tables, the plots and the report. A run that it holds is resumed
     * @throws InvalidInputException if the experiment cannot be run, or does not fit what the folder holds
     * @throws UncheckedIOException if the folder cannot be written
     * @throws InterruptedException if the calling thread is interrupted. The same call goes on from what was saved
     */
    public List<ResultRow> run(Path folder) throws InterruptedException {
        return new LibraryRun(experiment, catalog, surroundings).keptIn(folder);
    }

    /**
     * {@return the rows that {@code results.csv} would have}
     * No file is kept, and no bound is computed.
     *
     * @throws InvalidInputException if the experiment cannot be run
     * @throws InterruptedException if the calling thread is interrupted
     */
    public List<ResultRow> run() throws InterruptedException {
        return new LibraryRun(experiment, catalog, surroundings).countsAlone();
    }
}
