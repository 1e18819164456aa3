package io.polarshape.testkit;

import io.polarshape.api.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class BuiltInPluginsTest {
    @TestFactory
    Stream<DynamicContainer> everyBuiltInPluginKeepsTheContractThatAuthorsInherit(@TempDir Path folder)
            throws IOException {
        Path order = Files.writeString(
                folder.resolve("order.txt"),
                IntStream.range(0, 64).mapToObj(String::valueOf).collect(Collectors.joining(" ")));
        // It has 75 bits, so that no usual scheme fits it.
        Path matrix = Files.writeString(folder.resolve("array.qc"), "5 3 15\n0 0 0 0 0\n0 1 2 3 4\n0 2 4 6 8\n");
        Map<String, List<String>> required = Map.ofEntries(
                Map.entry("ask", List.of("constellation.order=8")),
                Map.entry("pam", List.of("constellation.order=4")),
                Map.entry("psk", List.of("constellation.order=8")),
                Map.entry("qam", List.of("constellation.order=16")),
                Map.entry("points", List.of("constellation.values=[-2, 0, 1, 5]")),
                Map.entry("apsk", List.of("constellation.rings=[4, 12]", "constellation.radii=[1, 2.6]")),
                Map.entry("table", List.of("labeling.labels=[0, 3, 1, 2]")),
                Map.entry("dmc", List.of("channel.transitions=[[0.7, 0.3, 0], [0, 0.4, 0.6]]")),
                Map.entry("bsc", List.of("channel.crossover=0.1")),
                Map.entry("z", List.of("channel.crossover=0.3")),
                Map.entry("bec", List.of("channel.erasure=0.3")),
                Map.entry("pas", List.of("shaper.matcher=ccdm")),
                Map.entry("bicm", List.of("code=nr-polar")),
                Map.entry("ldpc", List.of("code.path=" + matrix)),
                Map.entry("nr-polar", List.of("decoder.arithmetic=fast")),
                Map.entry("monte-carlo", List.of("construction.frames=200")),
                Map.entry("file", List.of("construction.path=" + order)));
        return ServiceLoader.load(Plugin.class).stream()
                .map(ServiceLoader.Provider::get)
                .map(plugin -> DynamicContainer.dynamicContainer(
                        plugin.implementation().getSimpleName(),
                        Contracts.of(plugin, required.getOrDefault(plugin.name(), List.of()))
                                .keepsTheRulesOfItsKind()));
    }
}
