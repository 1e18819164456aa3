package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Distributions;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Layout;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rate matching of a frame whose length is no power of two, if the user named none. */
final class RuleGuess {
    private static final double FER = 1e-3;

    private RuleGuess() {}

    /** The rule whose bit channels are best by analysis, among those that any given roles allow. */
    static RateMatching.Rule of(MultilevelModem modem) {
        Optional<Layout> given = MultilevelState.layout(modem.roles());
        if (given.isPresent()) {
            return ofRoles(given.get(), modem.format().length());
        }
        if (!modem.construction().followsRateMatching()) {
            return RateMatching.Rule.SHORTEN;
        }
        double[] uniform = Distributions.uniform(modem.mapping().order());
        double snrDb = new Waterfall(modem, modem.mapping(), uniform).snrDb(FER);
        return Arrays.stream(RateMatching.Rule.values())
                .min(Comparator.comparingDouble(
                        rule -> new Waterfall(modem.with(rule), modem.mapping(), uniform).errorBound(snrDb)))
                .orElseThrow();
    }

    private static RateMatching.Rule ofRoles(Layout given, int symbols) {
        int sent = symbols * given.length() / RateMatching.codeLength(symbols);
        List<RateMatching.Rule> fitting = Arrays.stream(RateMatching.Rule.values())
                .filter(rule -> IntStream.range(0, given.size())
                        .allMatch(
                                bit -> given.use(bit) == Layout.Use.FROZEN || new RateMatching(rule, sent).isSent(bit)))
                .toList();
        String facts = "of the code's " + given.length() + " positions only " + sent + " are sent, ";
        if (fitting.isEmpty()) {
            throw new SettingException(
                    GivenRoles.KEY,
                    facts + "so the roles must freeze the first or the last " + (given.length() - sent)
                            + " indices of every level");
        } else if (fitting.size() > 1) {
            throw new SettingException(
                    GivenRoles.KEY,
                    facts + "and the roles do not show which; add \"rate-matching: puncture\" to leave out the first"
                            + " ones, or \"rate-matching: shorten\" for the last");
        }
        return fitting.get(0);
    }
}
