package io.polarshape.engine.plugin;

import io.polarshape.api.Plugin;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Loads a plain jar and its libraries. Their classes come before the program's, so a plugin keeps its own version of a
 * library that the program has too.
 */
final class PluginClassLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Set<String> own;

    PluginClassLoader(List<JarContents> jars) {
        super(jars.stream().map(jar -> url(jar.path())).toArray(URL[]::new), PluginClassLoader.class.getClassLoader());
        this.own = jars.stream()
                .flatMap(jar -> jar.classes().stream())
                .filter(name -> !name.startsWith("java.") && !name.startsWith(Plugin.class.getPackageName() + "."))
                .collect(Collectors.toSet());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!own.contains(name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL found = findResource(name);
        return found == null ? super.getResource(name) : found;
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
