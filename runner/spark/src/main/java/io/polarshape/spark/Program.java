package io.polarshape.spark;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** polarshape's modules, in a layer of their own. */
final class Program {
    private static final String LIBRARY_PROPERTY = "polarshape.lib";

    private final ModuleLayer.Controller controller;

    /** Loads the jars in a folder. */
    Program(Path library) {
        ModuleFinder finder = ModuleFinder.of(library);
        List<String> modules = finder.findAll().stream()
                .map(found -> found.descriptor().name())
                .toList();
        Configuration configuration = ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), modules);
        controller = ModuleLayer.defineModulesWithOneLoader(
                configuration, List.of(ModuleLayer.boot()), ClassLoader.getPlatformClassLoader());
    }

    /** The folder of polarshape's jars on the driver. */
    static Path library() {
        String folder = System.getProperty(LIBRARY_PROPERTY);
        if (folder == null || !Files.isDirectory(Path.of(folder))) {
            throw new IllegalArgumentException("give the lib folder of polarshape as --driver-java-options -D"
                    + LIBRARY_PROPERTY + "=DIR" + (folder == null ? "" : "; " + folder + " is not a folder"));
        }
        return Path.of(folder);
    }

    /** A class of polarshape's, opened to this module. */
    Class<?> open(String moduleName, String className) throws ClassNotFoundException {
        Module module =
                controller.layer().findModule(moduleName).orElseThrow(() -> new ClassNotFoundException(className));
        Class<?> found = module.getClassLoader().loadClass(className);
        controller.addOpens(module, found.getPackageName(), Program.class.getModule());
        return found;
    }
}
