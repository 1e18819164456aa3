package io.polarshape.engine.plugin;

import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import io.polarshape.engine.TextFiles;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What a dropped-in jar holds, found without running any of it.
 *
 * @param module its {@code module-info}, if it has one
 * @param providers the classes that it declares as a {@link Plugin}, there or in {@code META-INF/services}
 * @param classes the names of all its classes
 * @param manifest the main attributes
 */
record JarContents(
        Path path,
        Optional<ModuleDescriptor> module,
        List<String> providers,
        Set<String> classes,
        Attributes manifest) {
    static final String SERVICES_FILE = "META-INF/services/" + Plugin.class.getName();

    private static final String CLASS_SUFFIX = ".class";
    private static final String MODULE_INFO = "module-info.class";
    private static final int CLASS_VERSION_OF_JAVA_ZERO = 44;

    static JarContents read(Path path) {
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Set<String> classes = new HashSet<>();
            for (JarEntry entry : jar.versionedStream().toList()) {
                String name = entry.getName();
                inspect(jar, entry, path);
                if (name.endsWith(CLASS_SUFFIX) && !name.equals(MODULE_INFO) && !name.startsWith("META-INF/")) {
                    classes.add(name.substring(0, name.length() - CLASS_SUFFIX.length())
                            .replace('/', '.'));
                }
            }
            Optional<ModuleDescriptor> module = module(jar);
            Manifest manifest = jar.getManifest();
            // A jar of sources has the services file too.
            List<String> providers = classes.isEmpty() ? List.of() : providers(jar, module);
            return new JarContents(
                    path,
                    module,
                    providers,
                    classes,
                    manifest == null ? new Attributes() : manifest.getMainAttributes());
        } catch (FileSystemException e) {
            throw TextFiles.unreadable(path, e);
        } catch (IOException | InvalidModuleDescriptorException | IllegalArgumentException e) {
            throw new InputException(
                    path + ": this is no jar, or a corrupt one (" + e.getMessage()
                            + "); build or copy it again, or remove it",
                    e);
        }
    }

    boolean hasPlugins() {
        return !providers.isEmpty();
    }

    boolean holdsApi() {
        return classes.stream().anyMatch(name -> name.startsWith(Plugin.class.getPackageName() + "."));
    }

    Optional<String> attribute(String name) {
        return Optional.ofNullable(manifest.getValue(name)).map(String::strip);
    }

    Optional<String> version() {
        return module.flatMap(ModuleDescriptor::rawVersion).or(() -> attribute("Implementation-Version"));
    }

    /** Reads an entry to its end, so that damage shows now and not hours into a run. */
    private static void inspect(JarFile jar, JarEntry entry, Path path) throws IOException {
        CRC32 checksum = new CRC32();
        int classVersion = 0;
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(jar.getInputStream(entry), checksum))) {
            if (entry.getName().endsWith(CLASS_SUFFIX) && !entry.getName().startsWith("META-INF/")) {
                if (entry.getSize() < 8 || in.readInt() != 0xCAFEBABE) {
                    throw new ZipException(entry.getName() + " is no class");
                }
                classVersion = in.readInt() & 0xFFFF;
            }
            in.transferTo(OutputStream.nullOutputStream());
        }
        int java = classVersion - CLASS_VERSION_OF_JAVA_ZERO;
        if (entry.getCrc() != checksum.getValue()) {
            throw new ZipException(entry.getName() + " fails its checksum");
        } else if (java > Runtime.version().feature()) {
            throw new InputException(path + ": it was compiled for Java " + java + ", which is newer than this Java "
                    + Runtime.version().feature() + "; compile it with --release 17, or set JAVA_HOME to a newer JDK");
        }
    }

    private static Optional<ModuleDescriptor> module(JarFile jar) throws IOException {
        JarEntry entry = jar.getJarEntry(MODULE_INFO);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return Optional.of(ModuleDescriptor.read(in));
        }
    }

    private static List<String> providers(JarFile jar, Optional<ModuleDescriptor> module) throws IOException {
        List<String> providers = new ArrayList<>(provided(module));
        JarEntry services = jar.getJarEntry(SERVICES_FILE);
        if (services != null) {
            try (InputStream in = jar.getInputStream(services)) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(line -> line.replaceAll("#.*|\uFEFF", "").strip())
                        .filter(line -> !line.isEmpty())
                        .forEach(providers::add);
            }
        }
        return providers.stream().distinct().toList();
    }

    /** The plugins that a module {@code provides}. */
    static List<String> provided(Optional<ModuleDescriptor> module) {
        return module.stream()
                .flatMap(descriptor -> descriptor.provides().stream())
                .filter(provides -> provides.service().equals(Plugin.class.getName()))
                .flatMap(provides -> provides.providers().stream())
                .toList();
    }
}
