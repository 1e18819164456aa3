package io.polarshape.engine.plugin;

import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A dropped-in jar with plugins, and the libraries beside it. Each such jar is loaded apart from the others: a modular
 * one as a module layer of its own, a plain one by a class loader of its own.
 */
final class PluginJar {
    private static final String API_ATTRIBUTE = "Polarshape-Api";

    private final JarContents jar;
    private final List<JarContents> libraries;
    private final Origin origin;

    PluginJar(JarContents jar, List<JarContents> libraries) {
        this.jar = jar;
        this.libraries = libraries;
        this.origin = new Origin(
                jar.path(),
                false,
                jar.version(),
                libraries.stream().map(JarContents::path).toList());
    }

    Origin origin() {
        return origin;
    }

    boolean holds(String className) {
        return jar.classes().contains(className);
    }

    List<PluginType> load() {
        requireOurApi();
        try {
            List<PluginType> types = new ArrayList<>();
            for (Plugin plugin : layer().map(PluginJar::fromLayer).orElseGet(this::fromClassLoader)) {
                PluginType type = new PluginType(plugin, origin);
                type.settings();
                types.add(type);
            }
            return types;
        } catch (ServiceConfigurationError | LinkageError | TypeNotPresentException e) {
            throw failure(e);
        }
    }

    private void requireOurApi() {
        if (jar.holdsApi()) {
            throw fault("it bundles the polarshape API (" + Plugin.class.getPackageName()
                    + "); leave those classes out, as Maven's scope \"provided\" does");
        }
        String needed = jar.attribute(API_ATTRIBUTE).orElse("1");
        if (!needed.matches("\\d{1,9}")) {
            throw fault("its manifest gives " + API_ATTRIBUTE + " as \"" + needed + "\"; write a whole number, such as "
                    + Plugin.API_VERSION);
        } else if (Integer.parseInt(needed) > Plugin.API_VERSION) {
            throw fault("it needs version " + needed + " of the API, which is newer than this program's version "
                    + Plugin.API_VERSION + "; update polarshape");
        }
    }

    /** The jar's own layer, unless it is no module or the program itself runs on the class path. */
    private Optional<ModuleLayer> layer() {
        Module engine = PluginJar.class.getModule();
        ModuleLayer parent = engine.getLayer();
        if (parent == null || !JarContents.provided(jar.module()).containsAll(jar.providers())) {
            return Optional.empty();
        }
        ModuleDescriptor descriptor = jar.module().orElseThrow();
        ModuleLayer.Controller controller;
        try {
            ModuleFinder finder = ModuleFinder.compose(
                    all().map(each -> moduleIn(each.path())).toArray(ModuleFinder[]::new));
            Configuration modules =
                    parent.configuration().resolve(finder, ModuleFinder.of(), Set.of(descriptor.name()));
            controller = ModuleLayer.defineModulesWithOneLoader(modules, List.of(parent), engine.getClassLoader());
        } catch (FindException e) {
            throw fault(e.getMessage() + "; put the jar of that module beside this one");
        } catch (ResolutionException | LayerInstantiationException e) {
            // Such as a library without a module-info that the program has too, which only a class loader can shadow.
            return Optional.empty();
        }
        Module module = controller.layer().findModule(descriptor.name()).orElseThrow();
        module.getPackages().forEach(name -> controller.addOpens(module, name, engine));
        return Optional.of(controller.layer());
    }

    private ModuleFinder moduleIn(Path path) {
        try {
            ModuleFinder finder = ModuleFinder.of(path);
            finder.findAll();
            return finder;
        } catch (FindException e) {
            if (path.equals(jar.path())) {
                throw fault("its module-info does not fit its classes: " + PluginFailure.describe(e));
            }
            // A library whose file name is no module name may be meant for a plain jar.
            return ModuleFinder.of();
        }
    }

    private static List<Plugin> fromLayer(ModuleLayer layer) {
        return ServiceLoader.load(layer, Plugin.class).stream()
                .filter(provider -> provider.type().getModule().getLayer() == layer || provider.type() == Plugin.class)
                .map(ServiceLoader.Provider::get)
                .filter(plugin -> plugin.implementation().getModule().getLayer() == layer)
                .toList();
    }

    // ServiceLoader would not see what a module-info provides here.
    private List<Plugin> fromClassLoader() {
        ClassLoader loader = new PluginClassLoader(all().toList());
        List<Plugin> plugins = new ArrayList<>();
        for (String name : jar.providers()) {
            try {
                plugins.add(instantiate(loader.loadClass(name)));
            } catch (ClassNotFoundException e) {
                throw fault("it declares the plugin class " + name + ", but has no such class; in "
                        + JarContents.SERVICES_FILE + " a nested class is written Outer$Inner");
            } catch (InvocationTargetException e) {
                throw failure(e);
            } catch (ReflectiveOperationException | ClassCastException e) {
                throw fault(name + " must be a public class that extends " + Plugin.class.getName()
                        + ", with a public constructor that takes nothing");
            }
        }
        return plugins;
    }

    private static Plugin instantiate(Class<?> provider) throws ReflectiveOperationException {
        Optional<Method> factory = Arrays.stream(provider.getMethods())
                .filter(method -> method.getName().equals("provider") && method.getParameterCount() == 0)
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .findFirst();
        return (Plugin)
                (factory.isPresent()
                        ? factory.get().invoke(null)
                        : provider.getConstructor().newInstance());
    }

    private Stream<JarContents> all() {
        return Stream.concat(Stream.of(jar), libraries.stream());
    }

    private InputException failure(Throwable thrown) {
        return new InputException(origin + ": it failed while loading: " + PluginFailure.describe(thrown), thrown);
    }

    private InputException fault(String cause) {
        return new InputException(origin + ": " + cause);
    }
}
