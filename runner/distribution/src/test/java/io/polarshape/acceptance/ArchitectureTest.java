package io.polarshape.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import io.polarshape.api.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final String OURS = "io.polarshape.";
    private static final List<String> PROVIDERS =
            List.of("constellations", "labelings", "shapers", "decoders", "channels", "codes");

    /** The engine's rooms, lowest first. */
    private static final List<String> LAYERS =
            List.of("theory", "config", "plugin", "modem", "stream", "search", "run", "output");

    private static final String MULTILEVEL = OURS + "engine.modem.multilevel";

    private static final String BICM = OURS + "engine.modem.bicm";
    private static final Set<String> POLAR_TYPES =
            Set.of(("Batch BitChannels BitRole Construction Decoder DecodingTask Design"
                            + " DesignContext FrozenBits Layout LinearCoder ListEncoder MultilevelChannel PolarTransform Shaper")
                    .split(" "));

    private static final Set<String> MACHINE_DEPENDENT =
            Set.of("exp expm1 log log1p log10 pow sin cos tan asin acos atan atan2 sinh cosh tanh cbrt hypot random"
                    .split(" "));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.polarshape");

    /** A rule, and a class in the package {@code from} whose one field breaks it; class {@code to.B} refers back. */
    record Guard(ArchRule rule, String from, String to, String field) {
        Guard(ArchRule rule, String from, String to) {
            this(rule, from, to, to + ".B other");
        }

        @Override
        public String toString() {
            return rule.getDescription();
        }
    }

    static Stream<Guard> guards() {
        return Stream.of(layerGuards(), modemGuards(), habitGuards()).flatMap(guards -> guards);
    }

    private static Stream<Guard> layerGuards() {
        String[] providers = PROVIDERS.stream().map(name -> OURS + name + "..").toArray(String[]::new);
        return Stream.of(
                new Guard(
                        classes()
                                .that()
                                .resideInAPackage(OURS + "api..")
                                .should()
                                .onlyDependOnClassesThat()
                                .resideInAnyPackage(OURS + "api..", "java..", "com.sun.management"),
                        OURS + "api",
                        "org.library"),
                new Guard(
                        CompositeArchRule.of(PROVIDERS.stream()
                                        .map(ArchitectureTest::knowsOnlyTheApi)
                                        .toList())
                                .as("a provider knows no module of ours but the API"),
                        OURS + "shapers",
                        OURS + "decoders"),
                new Guard(
                        noClasses()
                                .that()
                                .resideOutsideOfPackages(providers)
                                .should()
                                .dependOnClassesThat()
                                .resideInAnyPackage(providers),
                        OURS + "engine.modem",
                        OURS + "channels"),
                new Guard(slices().matching(OURS + "(**)").should().beFreeOfCycles(), OURS + "one", OURS + "other"),
                new Guard(
                        CompositeArchRule.of(IntStream.range(0, LAYERS.size())
                                        .mapToObj(ArchitectureTest::dependsOnlyDownwards)
                                        .toList())
                                .as("the engine's rooms depend only downwards"),
                        OURS + "engine.modem",
                        OURS + "engine.run"),
                new Guard(
                        noClasses().should().resideInAnyPackage("..util..", "..common..", "..impl.."),
                        OURS + "engine.util",
                        OURS + "api"));
    }

    private static Stream<Guard> modemGuards() {
        return Stream.of(
                new Guard(
                        noClasses()
                                .that()
                                .resideInAnyPackage(OURS + "engine..", OURS + "library..", OURS + "cli..")
                                .and()
                                .resideOutsideOfPackage(MULTILEVEL)
                                .and()
                                .doNotHaveFullyQualifiedName(OURS + "engine.config.settings.Kind")
                                .should()
                                .dependOnClassesThat(
                                        DescribedPredicate.describe("are polar types", ArchitectureTest::isPolar))
                                .because(
                                        "the engine sees a modem and nothing behind it; only the list of kinds names their interfaces"),
                        OURS + "engine.run",
                        OURS + "api",
                        OURS + "api.Layout.Use use"),
                new Guard(
                        noClasses()
                                .that()
                                .resideInAPackage(MULTILEVEL)
                                .should()
                                .dependOnClassesThat(resideInAnyPackage(OURS + ".")
                                        .and(DescribedPredicate.not(resideInAnyPackage(OURS + "api..", MULTILEVEL))))
                                .because("a stranger's modem can do whatever the built-in one can"),
                        MULTILEVEL,
                        OURS + "engine.search"),
                new Guard(
                        noClasses()
                                .that()
                                .resideInAPackage(BICM)
                                .should()
                                .dependOnClassesThat(resideInAnyPackage(OURS + ".")
                                        .and(DescribedPredicate.not(resideInAnyPackage(OURS + "api..", BICM))))
                                .because("a stranger's modem can do whatever bicm can"),
                        BICM,
                        OURS + "engine.search"),
                new Guard(
                        noClasses()
                                .that()
                                .resideInAnyPackage(OURS + "engine..", OURS + "library..")
                                .and()
                                .resideOutsideOfPackage(MULTILEVEL)
                                .and()
                                .doNotHaveFullyQualifiedName(OURS + "engine.modem.SavedCode")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage(MULTILEVEL)
                                .because("only the saved code's first format sets that modem apart"),
                        OURS + "engine.search",
                        MULTILEVEL));
    }

    private static Stream<Guard> habitGuards() {
        return Stream.of(
                new Guard(
                        noClasses()
                                .that()
                                .resideOutsideOfPackage(OURS + "engine.plugin")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage("com.google.inject..")
                                .because("Guice wires at set-up, and never runs in the frame loop"),
                        OURS + "engine.modem",
                        "com.google.inject"),
                new Guard(
                        noClasses()
                                .that()
                                .resideOutsideOfPackages(OURS + "engine.output..", OURS + "cli..")
                                .should()
                                .accessTargetWhere(DescribedPredicate.describe(
                                        "a transcendental function of Math", ArchitectureTest::dependsOnTheMachine))
                                .because("counts must be the same on every machine"),
                        OURS + "channels",
                        OURS + "api",
                        "double value = Math.exp(1)"),
                new Guard(
                        noClasses()
                                .that()
                                .resideOutsideOfPackages(OURS + "cli..", OURS + "spark..")
                                .should()
                                .accessTargetWhere(DescribedPredicate.describe(
                                        "it can change system properties", ArchitectureTest::changesProperties))
                                .because("a library must leave its host's settings alone"),
                        OURS + "engine.plugin",
                        OURS + "api",
                        "Object all = System.getProperties()"),
                new Guard(
                        noClasses()
                                .that()
                                .resideInAPackage(OURS + "engine..")
                                .and()
                                .doNotHaveFullyQualifiedName(OURS + "engine.WorkerPool")
                                .should()
                                .callConstructorWhere(DescribedPredicate.describe(
                                        "it makes a thread",
                                        call -> call.getTargetOwner().isAssignableTo(Thread.class)))
                                .orShould()
                                .dependOnClassesThat()
                                .belongToAnyOf(Executors.class)
                                .because("the engine has one pool"),
                        OURS + "engine.run",
                        OURS + "api",
                        "Object thread = new Thread()"));
    }

    static List<String> providers() {
        return PROVIDERS;
    }

    @ParameterizedTest
    @MethodSource("guards")
    void theProductKeepsTheRule(Guard guard) {
        guard.rule().check(PRODUCT);
    }

    @ParameterizedTest
    @MethodSource("guards")
    void theRuleCatchesAClassThatBreaksIt(Guard guard, @TempDir Path folder) throws IOException {
        Path first = Files.writeString(
                folder.resolve("A.java"), "package %s; public class A { %s; }".formatted(guard.from(), guard.field()));
        Path second = Files.writeString(
                folder.resolve("B.java"), "package %s; public class B { %s.A a; }".formatted(guard.to(), guard.from()));
        String[] arguments = {
            "-proc:none",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder.toString(),
            first.toString(),
            second.toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        JavaClasses offenders = new ClassFileImporter().importPath(folder);
        String report = guard.rule()
                .allowEmptyShould(true)
                .evaluate(offenders)
                .getFailureReport()
                .toString();
        assertTrue(report.contains(guard.from() + ".A"), report);
    }

    @ParameterizedTest
    @MethodSource("providers")
    void aProviderExportsNothingAndOffersTheSamePluginsOnTheClassPath(String name) throws IOException {
        Path classes = Path.of(System.getProperty("polarshape.root"), name, "target", "classes");
        ModuleDescriptor module;
        try (InputStream in = Files.newInputStream(classes.resolve("module-info.class"))) {
            module = ModuleDescriptor.read(in);
        }
        assertEquals(Set.of(), module.exports());
        assertEquals(
                List.of(OURS + "api"),
                module.requires().stream()
                        .map(ModuleDescriptor.Requires::name)
                        .filter(required -> required.startsWith(OURS))
                        .toList());
        List<String> provided = module.provides().stream()
                .flatMap(service -> service.providers().stream())
                .sorted()
                .toList();
        assertFalse(provided.isEmpty());
        assertEquals(
                provided,
                Files.readAllLines(classes.resolve("META-INF/services/" + Plugin.class.getName())).stream()
                        .sorted()
                        .toList());
    }

    @Test
    void theEngineHasEightRoomsAndEachPackageSaysWhatItOwns() throws IOException {
        Path engine =
                Path.of(System.getProperty("polarshape.root"), "runner/engine/src/main/java/io/polarshape/engine");
        try (Stream<Path> tree = Files.walk(engine)) {
            List<Path> packages = tree.filter(Files::isDirectory).toList();

            assertEquals(
                    Set.copyOf(LAYERS),
                    packages.stream()
                            .filter(folder -> folder.getParent().equals(engine))
                            .map(folder -> folder.getFileName().toString())
                            .collect(Collectors.toSet()));
            packages.forEach(
                    folder -> assertTrue(Files.exists(folder.resolve("package-info.java")), folder.toString()));
        }
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> packagesByName = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getPackageName, Collectors.toList())));

        assertEquals(Map.of(), Maps.filterValues(packagesByName, packages -> packages.size() > 1));
    }

    private static ArchRule knowsOnlyTheApi(String provider) {
        return noClasses()
                .that()
                .resideInAPackage(OURS + provider + "..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(OURS + ".")
                        .and(DescribedPredicate.not(resideInAnyPackage(OURS + "api..", OURS + provider + ".."))));
    }

    private static ArchRule dependsOnlyDownwards(int layer) {
        List<String> above = new ArrayList<>(List.of(OURS + "library..", OURS + "cli..", OURS + "testkit.."));
        LAYERS.subList(layer + 1, LAYERS.size()).forEach(name -> above.add(OURS + "engine." + name + ".."));
        return noClasses()
                .that()
                .resideInAPackage(OURS + "engine." + LAYERS.get(layer) + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(above.toArray(String[]::new));
    }

    private static boolean isPolar(JavaClass type) {
        String outermost = type.getBaseComponentType().getName().replaceAll(".*\\.|\\$.*", "");
        return type.getBaseComponentType().getPackageName().startsWith(OURS + "api") && POLAR_TYPES.contains(outermost);
    }

    private static boolean changesProperties(JavaAccess<?> access) {
        return access.getTargetOwner().isEquivalentTo(System.class)
                && access.getName().matches("(set|clear)Propert.*|getProperties");
    }

    private static boolean dependsOnTheMachine(JavaAccess<?> access) {
        return access.getTargetOwner().isEquivalentTo(Math.class) && MACHINE_DEPENDENT.contains(access.getName());
    }
}
