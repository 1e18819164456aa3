package io.polarshape.engine.run.simulation;

import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import java.time.Duration;
import java.util.List;

/** The threads of this machine. */
public record LocalWorkers(List<DesignedScheme> codes, int threads) implements Workers {
    @Override
    public int width() {
        return 1;
    }

    @Override
    public Duration sliceTime() {
        return Duration.ofMillis(20);
    }

    @Override
    public String path(int code) {
        return new Link(codes.get(code)).path();
    }

    @Override
    public Worker newWorker() {
        LinkKeeper links = new LinkKeeper(codes::get);
        return (works, outcomes) -> {
            for (int place = 0; place < works.size(); place++) {
                outcomes.accept(links.run(works.get(place)), place);
            }
        };
    }
}
