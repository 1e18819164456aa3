package io.polarshape.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dropped-in jars: through the program on the module path, and through a {@link Catalog} on the class path. */
class PluginLoadingIT {
    private static final String PROVIDER = "acme.Noisy$Provider";
    private static final String CHANNEL = """
            package acme;
            import io.polarshape.api.*;
            public class Noisy implements Channel {
                record Settings(@Setting(value = "When to throw", fallback = "never") String fail) {}
                private final String fail;
                public Noisy(Settings settings) {
                    fail = settings.fail();
                    failIf("now");
                }
                private void failIf(String when) {
                    if (fail.equals(when)) throw new IllegalStateException("broken " + when);
                }
                public boolean hasSnr() { return false; }
                public int outputWidth() { return 1; }
                public void send(int point, double variance, java.util.random.RandomGenerator random, double[] out) {
                    failIf("later");
                    out[0] = point;
                }
                public double logLikelihood(double[] out, int point, double variance) {
                    return out[0] == point ? 0 : -9;
                }
                public static class Provider extends Plugin {
                    public Provider() {
                        super("noisy", com.google.common.base.Ascii.own() + Noisy.class.getModule().isNamed(), Noisy.class);
                    }
                }
            }
            """;

    /** A library with a class that the program's Guava has too, but with another method. */
    private static final String LIBRARY = """
            package com.google.common.base;
            public class Ascii { public static String own() { return "its own library; a module: "; } }
            """;

    @TempDir
    static Path scratch;

    private static JarBuilder library;
    private static JarBuilder modular;
    private static JarBuilder plain;
    private static Path experiment;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        library = JarBuilder.compile(
                scratch,
                Map.of(
                        "Ascii.java",
                        LIBRARY,
                        "module-info.java",
                        "module own.words { exports com.google.common.base; }"));
        String module = "module acme { requires io.polarshape.api; requires own.words;"
                + " provides io.polarshape.api.Plugin with acme.Noisy.Provider; }";
        modular = JarBuilder.compile(
                scratch,
                Map.of("Noisy.java", CHANNEL, "module-info.java", module),
                library.writeTo(scratch.resolve("words.jar")));
        plain = modular.without("module-info.class").withServices(PROVIDER);
        experiment = Files.writeString(
                scratch.resolve("x.yaml"),
                "{constellation: bpsk, channel: noisy, length: 8, rate: 0.5, stop: {frames: 10}}");
    }

    @Test
    void aModularJarIsAModuleWithItsOwnLibrary() throws IOException {
        Path jar = install(modular, "acme.jar");
        String list =
                Program.run("list", "channel", "--plugins", folder).succeeded().out();
        assertTrue(list.contains("its own library; a module: true [" + jar + "]"), list);
        Program.run("run", experiment, "--plugins", folder, "--out", folder.resolve("out"), "--threads", 1)
                .succeeded();
        assertTrue(Files.readString(folder.resolve("out/results.csv")).contains(",10,0,0,"));
    }

    @Test
    void aPlainJarLoadsWhateverItsFileName() throws IOException {
        install(plain, "1 new-plugin (copy).jar");
        String list =
                Program.run("list", "--json", "--plugins", folder).succeeded().out();
        assertTrue(list.contains("its own library; a module: false"), list);
    }

    @Test
    void aModularJarLoadsOnTheClassPathAndItsJarsCanBeShipped() throws IOException {
        Path jar = install(modular.withManifest("Implementation-Version: 2.1"), "acme.jar");
        Catalog catalog = Catalog.load(List.of(folder, folder.resolve(".")));
        assertEquals(List.of(jar, folder.resolve("lib/words.jar")), catalog.jars());
        assertEquals("2.1", origin(catalog).version());
        assertEquals(
                origin(catalog).fingerprint(),
                origin(Catalog.ofJars(catalog.jars())).fingerprint());
    }

    @Test
    void aPluginThatThrowsIsNamedByItsJar() throws IOException {
        String jar = install(modular, "acme.jar").toString();
        Program.run("check", experiment, "--plugins", folder, "--set", "channel.fail=now")
                .failed(1, jar, "broken now");
        Program.run(
                        "run",
                        experiment,
                        "--plugins",
                        folder,
                        "--set",
                        "channel.fail=later",
                        "--out",
                        folder.resolve("out"))
                .failed(1, jar, "broken later", "acme.Noisy.failIf");
    }

    @Test
    void aMissingLibraryIsNamed() throws IOException {
        Path jar = modular.writeTo(folder.resolve("acme.jar"));
        Program.run("list", "--plugins", folder).refused(jar.toString(), "own.words");
        assertRefused(jar, "failed while loading");
    }

    @Test
    void theFingerprintFollowsTheContentAndNotThePacking() throws IOException {
        String first = origin(Catalog.ofJar(install(plain, "a.jar"))).fingerprint();
        assertEquals(
                first,
                origin(Catalog.ofJar(install(plain.withManifest("Built-By: b"), "b.jar")))
                        .fingerprint());
        assertNotEquals(
                first,
                origin(Catalog.ofJar(install(plain.with("data", new byte[1]), "c.jar")))
                        .fingerprint());
        library.with("data", new byte[1]).writeTo(folder.resolve("lib/words.jar"));
        assertNotEquals(first, origin(Catalog.ofJar(folder.resolve("a.jar"))).fingerprint());
    }

    @Test
    void aDuplicateNameNamesBothJars() throws IOException {
        Path first = install(plain, "a.jar");
        assertRefused(install(modular, "b.jar"), "the channel \"noisy\" is also in " + first);
    }

    @Test
    void aCorruptJarIsNamed() throws IOException {
        Path jar = install(plain, "a.jar");
        byte[] bytes = Files.readAllBytes(jar);
        assertRefused(Files.write(jar, Arrays.copyOf(bytes, bytes.length / 2)), "corrupt");
        bytes[bytes.length / 3] ^= 1;
        assertRefused(Files.write(jar, bytes), "corrupt");
    }

    @Test
    void aJarForANewerApiOrJdkIsNamed() throws IOException {
        assertRefused(install(plain.withManifest("Polarshape-Api: 99"), "a.jar"), "version 99 of the API");
        byte[] future = plain.files().get("acme/Noisy.class").clone();
        future[7] = 44 + 80;
        assertRefused(install(plain.with("acme/Noisy.class", future), "a.jar"), "compiled for Java 80");
    }

    @Test
    void aJarThatBundlesTheApiIsNamed() throws IOException {
        byte[] anyClass = plain.files().get("acme/Noisy.class");
        assertRefused(
                install(plain.with("io/polarshape/api/Plugin.class", anyClass), "a.jar"), "bundles the polarshape API");
    }

    @Test
    void aWrongOrMissingServicesFileIsExplained() throws IOException {
        assertRefused(install(plain.withServices("acme.Noisy.Provider"), "a.jar"), "Outer$Inner");
        assertRefused(install(plain.withServices("acme.Noisy"), "a.jar"), "extends io.polarshape.api.Plugin");
        Path jar = install(modular.without("module-info.class"), "a.jar");
        String message = assertThrows(InputException.class, () -> origin(Catalog.load(List.of(folder))))
                .getMessage();
        assertTrue(message.contains(jar + " declares no plugin"), message);
    }

    @Test
    void nothingLoadsFromAFolderThatWasNotNamed() throws IOException {
        assertRefused(install(plain.withManifest("Class-Path: ../other.jar"), "a.jar"), "outside the folder");
        Files.writeString(Files.createDirectory(folder.resolve("plugins")).resolve("bad.jar"), "no jar");
        assertFalse(Program.in(folder).run("list").succeeded().out().contains("noisy"));
    }

    private Path install(JarBuilder jar, String name) throws IOException {
        library.writeTo(folder.resolve("lib/words.jar"));
        return jar.writeTo(folder.resolve(name));
    }

    private void assertRefused(Path jar, String cause) {
        String message = assertThrows(InputException.class, () -> Catalog.load(List.of(folder)))
                .getMessage();
        assertTrue(message.startsWith(jar + ": ") && message.contains(cause), message);
    }

    private static Origin origin(Catalog catalog) {
        return catalog.get(Kind.CHANNEL, "noisy").origin();
    }
}
