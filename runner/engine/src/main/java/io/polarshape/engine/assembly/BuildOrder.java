package io.polarshape.engine.assembly;

import io.polarshape.api.Information;
import io.polarshape.api.Mapping;
import io.polarshape.api.SettingException;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.plugins.PluginType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts a scheme's plugins so that each comes after those that it asks for. A matcher is built later, for its goal. */
final class BuildOrder {
    private final Catalog catalog;
    private final Scheme scheme;
    private final List<Kind> order = new ArrayList<>();
    private final List<Kind> waiting = new ArrayList<>();

    private BuildOrder(Catalog catalog, Scheme scheme) {
        this.catalog = catalog;
        this.scheme = scheme;
    }

    static List<Kind> of(Catalog catalog, Scheme scheme) {
        BuildOrder sorter = new BuildOrder(catalog, scheme);
        scheme.plugins().keySet().stream().filter(kind -> kind != Kind.MATCHER).forEach(sorter::visit);
        return List.copyOf(sorter.order);
    }

    private void visit(Kind kind) {
        if (waiting.contains(kind)) {
            String circle = waiting.subList(waiting.indexOf(kind), waiting.size()).stream()
                    .map(member -> "the " + type(member) + " in " + type(member).origin())
                    .collect(Collectors.joining(", which asks for "));
            throw scheme.fault(new SettingException(
                    kind.key(),
                    "constructors ask for each other in a circle: " + circle + ", which asks for the first"));
        } else if (!order.contains(kind)) {
            waiting.add(kind);
            Arrays.stream(type(kind).constructor().getParameterTypes())
                    .flatMap(BuildOrder::needs)
                    .forEach(this::visit);
            waiting.remove(kind);
            order.add(kind);
        }
    }

    private PluginType type(Kind kind) {
        return catalog.get(kind, scheme.plugin(kind).type());
    }

    private static Stream<Kind> needs(Class<?> parameter) {
        if (parameter == Mapping.class) {
            return Stream.of(Kind.CONSTELLATION, Kind.LABELING);
        } else if (parameter == Information.class) {
            return Stream.of(Kind.CONSTELLATION, Kind.CHANNEL);
        }
        return Arrays.stream(Kind.values()).filter(kind -> kind.spi() == parameter);
    }
}
