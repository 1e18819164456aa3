package io.polarshape.engine.run;

import io.polarshape.engine.AtomicFiles;
import io.polarshape.engine.InputException;
import io.polarshape.engine.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of a run. Every write replaces a whole file at once, so a reader or a crash never sees half of one. */
public record RunFolder(Path path) {
    public static final String RESULTS = "results.csv";
    public static final String BOUNDS = "bounds.csv";
    static final String EXPERIMENT = "resolved.yaml";

    private static final int HEAD_BYTES = 200;
    private static final String STATE = "state.json";
    private static final String BACKUP = "state.backup.json";
    private static final String DESIGNS = "designs";
    private static final String LOCK = ".lock";
    private static final List<String> OUTPUTS =
            List.of(RESULTS, BOUNDS, EXPERIMENT, DESIGNS, "fer.svg", "fer.png", "ber.svg", "ber.png", "report.html");

    /**
     * Makes the folder if need be, and keeps other processes out until the result is closed. The system releases the
     * lock however a process ends. Other people's files may stay in the folder, unless a run would overwrite them.
     */
    Closeable claim(Consumer<String> notices) throws IOException {
        refuseForeignFiles();
        FileChannel channel;
        try {
            Files.createDirectories(path.toAbsolutePath().normalize());
            channel = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException refused) {
            if (Files.isWritable(nearestExisting()) && Files.isDirectory(nearestExisting())) {
                throw failure(path, refused);
            }
            throw new InputException(
                    path + ": cannot write there, since " + nearestExisting()
                            + " is not a folder that you may write to." + " Choose another folder",
                    refused);
        }
        if (!tryLock(channel, notices)) {
            channel.close();
            throw new InputException(path + " is in use by another polarshape process. Wait for it to end, or choose"
                    + " another folder; each shard needs its own");
        }
        return channel;
    }

    /** Makes the folder for another run's tables and plots, which must not replace those of a run of its own. */
    void claimForCopies() throws IOException {
        if (holdsRun()) {
            throw new InputException(
                    path + " holds another run, whose tables would be overwritten. Choose another folder");
        }
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InputException(path + " is a file. Name a folder");
        }
        Files.createDirectories(path.toAbsolutePath().normalize());
    }

    /** The saved state, or none if no run has been here. */
    Optional<RunState> load(Consumer<String> notices) throws IOException {
        if (Files.exists(path.resolve(STATE))) {
            Optional<RunState> state = readState(STATE);
            if (state.isEmpty()) {
                throw damaged(STATE);
            }
            return state;
        }
        if (Files.exists(path.resolve(BACKUP))) {
            RunState state = readState(BACKUP).orElseThrow(() -> damaged(BACKUP));
            notices.accept(path + " has no " + STATE + ", so " + BACKUP + " is used.");
            return Optional.of(state);
        }
        return Optional.empty();
    }

    /** The saved state of a folder that must have one. */
    RunState require(Consumer<String> notices) throws IOException {
        Optional<RunState> state = load(notices);
        if (state.isEmpty()) {
            String cause = Files.isDirectory(path) ? "holds no run (no " + STATE + ")" : "is not a folder";
            throw new InputException(path + " " + cause + ". Name the folder that was given to run as --out");
        }
        return state.get();
    }

    /** Saves two copies, one after the other, so that one is good whatever happens to the other. */
    void save(RunState state) throws IOException {
        String text = StateFile.write(state);
        write(STATE, text);
        write(BACKUP, text);
    }

    /** Deletes the drafts of a state that a killed process left behind. Only the holder of the lock may call it. */
    void deleteDrafts() throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(path, ".*.tmp")) {
            for (Path draft : drafts) {
                byte[] head;
                try (InputStream in = Files.newInputStream(draft)) {
                    head = in.readNBytes(HEAD_BYTES);
                } catch (FileSystemException someoneElses) {
                    continue;
                }
                if (StateFile.beginsAsState(new String(head, StandardCharsets.UTF_8))) {
                    Files.delete(draft);
                }
            }
        }
    }

    /** A name for a scheme's design that no other has. */
    static String designName(RunState state, String label) {
        String slug = label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = slug.substring(0, Math.min(slug.length(), 60)).replaceAll("^-|-$", "");
        Set<String> taken =
                state.schemes().stream().map(scheme -> scheme.design().name()).collect(Collectors.toSet());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> (stem.isEmpty() ? "scheme" : stem) + (number == 1 ? "" : "-" + number) + ".json")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    Path designPath(SavedScheme.DesignFile design) {
        // Only the last part counts: a folder from someone else must not make us read or write outside it.
        return path.resolve(DESIGNS).resolve(design.name().replaceAll(".*[/\\\\:]", ""));
    }

    /** A saved code, or none if it is missing or changed. */
    Optional<String> findDesign(SavedScheme.DesignFile design) throws IOException {
        return read(designPath(design)).filter(json -> StateFile.sha256(json).equals(design.sha256()));
    }

    String readDesign(SavedScheme.DesignFile design) throws IOException {
        return findDesign(design)
                .orElseThrow(() -> new InputException(
                        designPath(design) + " is missing or damaged. Repeat the run's command, which restores it"));
    }

    void writeDesign(SavedScheme.DesignFile design, String json) throws IOException {
        write(designPath(design), json);
    }

    public void write(String name, String text) throws IOException {
        write(path.resolve(name), text);
    }

    private static void write(Path file, String text) throws IOException {
        try {
            AtomicFiles.write(file, text);
        } catch (UncheckedIOException refused) {
            throw failure(file, Objects.requireNonNull(refused.getCause()));
        }
    }

    private static IOException failure(Path file, IOException cause) {
        return new IOException(
                file + ": cannot write it: " + TextFiles.reason(cause)
                        + ". What was saved before is intact; once that is"
                        + " mended, the same command goes on from there",
                cause);
    }

    private boolean holdsRun() {
        return Files.exists(path.resolve(STATE)) || Files.exists(path.resolve(BACKUP));
    }

    private void refuseForeignFiles() {
        if (holdsRun()) {
            return;
        }
        List<String> inTheWay = OUTPUTS.stream()
                .filter(name -> Files.exists(path.resolve(name)))
                .toList();
        if (!inTheWay.isEmpty()) {
            throw new InputException(
                    path + " holds " + String.join(", ", inTheWay) + " but no " + STATE
                            + ", so there is no run to resume, and those would be overwritten. Move them, or choose another folder");
        }
    }

    private Path nearestExisting() {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return existing;
    }

    private boolean tryLock(FileChannel channel, Consumer<String> notices) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException unsupported) {
            // Cluster file systems are often mounted without locks, and runs must work there.
            notices.accept(path + " cannot be locked (" + unsupported.getMessage() + "). Start no second run on it.");
            return true;
        }
    }

    private Optional<RunState> readState(String name) throws IOException {
        Path file = path.resolve(name);
        return read(file).flatMap(text -> StateFile.read(text, file.toString()));
    }

    private static Optional<String> read(Path file) throws IOException {
        try {
            // Bytes that are not UTF-8 are replaced, and then fail the checksum like any other damage.
            return Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        }
    }

    private InputException damaged(String name) {
        String advice = "There is no good copy in the folder: restore one, or start again in another folder";
        try {
            if (readState(BACKUP).isPresent()) {
                advice = "The last good state is in " + BACKUP + ": delete " + STATE
                        + ", and repeat the command to go on from it";
            }
        } catch (IOException unreadable) {
            advice = BACKUP + " cannot be read either (" + unreadable.getMessage() + ")";
        }
        return new InputException(path.resolve(name) + " is damaged, or is not polarshape's. " + advice);
    }
}
