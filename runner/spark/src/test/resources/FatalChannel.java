package fatal;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;
import java.io.File;
import java.util.random.RandomGenerator;

/** A Gaussian channel. Of the processes that are told of a marker folder, the first to send enough dies on the spot. */
public final class FatalChannel implements Channel {
    private static final String MARKER = System.getProperty("fatal.marker");
    private static final int SYMBOLS_BEFORE_DEATH = 200_000;

    private final Constellation points;
    private long sent;

    public FatalChannel(Constellation points) {
        this.points = points;
    }

    @Override
    public int outputWidth() {
        return 1;
    }

    @Override
    public void send(int point, double noiseVariance, RandomGenerator random, double[] output) {
        if (MARKER != null && ++sent == SYMBOLS_BEFORE_DEATH && new File(MARKER).mkdir()) {
            Runtime.getRuntime().halt(137);
        }
        output[0] = points.real(point) + Math.sqrt(noiseVariance) * random.nextGaussian();
    }

    @Override
    public double logLikelihood(double[] output, int point, double noiseVariance) {
        double distance = output[0] - points.real(point);
        return -distance * distance / (2 * noiseVariance);
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("fatal", "Kills one executor", FatalChannel.class);
        }
    }
}
