package io.polarshape.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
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
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final String OURS = "io.polarshape.";
    private static final List<String> PROVIDERS =
            List.of("constellations", "labelings", "shapers", "decoders", "channels");

    /** The engine's packages, lowest first. */
    private static final List<String> LAYERS = List.of(("text random plugins experiment information assembly code link"
                    + " design bounds simulation results plot report runs tuning rateloss stream")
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
        String[] providers = PROVIDERS.stream().map(name -> OURS + name + "..").toArray(String[]::new);
        return Stream.of(
                new Guard(
                        classes()
                                .that()
                                .resideInAPackage(OURS + "api..")
                                .should()
                                .onlyDependOnClassesThat()
                                .resideInAnyPackage(OURS + "api..", "java.."),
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
                        OURS + "engine.link",
                        OURS + "channels"),
                new Guard(slices().matching(OURS + "(**)").should().beFreeOfCycles(), OURS + "one", OURS + "other"),
                new Guard(
                        CompositeArchRule.of(IntStream.range(0, LAYERS.size())
                                        .mapToObj(ArchitectureTest::dependsOnlyDownwards)
                                        .toList())
                                .as("the engine's packages depend only downwards"),
                        OURS + "engine.link",
                        OURS + "engine.runs"),
                new Guard(
                        noClasses()
                                .that()
                                .resideOutsideOfPackage(OURS + "engine.assembly")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage("com.google.inject..")
                                .because("Guice wires at set-up, and never runs in the frame loop"),
                        OURS + "engine.link",
                        "com.google.inject"),
                new Guard(
                        noClasses()
                                .that()
                                .resideOutsideOfPackages(OURS + "engine.plot", OURS + "engine.report", OURS + "cli..")
                                .should()
                                .accessTargetWhere(DescribedPredicate.describe(
                                        "a transcendental function of Math", ArchitectureTest::dependsOnTheMachine))
                                .because("counts must be the same on every machine"),
                        OURS + "channels",
                        OURS + "api",
                        "double value = Math.exp(1)"),
                new Guard(
                        noClasses().should().resideInAnyPackage("..util..", "..common..", "..impl.."),
                        OURS + "engine.util",
                        OURS + "api"));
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
        String[] arguments = {"-proc:none", "-d", folder.toString(), first.toString(), second.toString()};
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

    private static boolean dependsOnTheMachine(JavaAccess<?> access) {
        return access.getTargetOwner().isEquivalentTo(Math.class) && MACHINE_DEPENDENT.contains(access.getName());
    }
}
