package io.polarshape.engine.output.plot;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;

/** Sets text in LaTeX so that it stays text, with no package and in any font encoding. */
final class Tex {
    private static final String SIGNS = "\\{}$&#%_^~<>|\"`−…×±≤≥–—²·";
    private static final List<String> SIGN_COMMANDS = List.of(
            "\\textbackslash{}",
            "\\textbraceleft{}",
            "\\textbraceright{}",
            "\\$",
            "\\&",
            "\\#",
            "\\%",
            "\\_",
            "\\textasciicircum{}",
            "\\textasciitilde{}",
            "\\textless{}",
            "\\textgreater{}",
            "\\textbar{}",
            "''",
            "{}`",
            "$-$",
            "\\dots{}",
            "$\\times$",
            "$\\pm$",
            "$\\le$",
            "$\\ge$",
            "--",
            "---",
            "\\textsuperscript{2}",
            "$\\cdot$");
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon"
                            + " varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" "));

    private Tex() {}

    static String of(String text) {
        return Normalizer.normalize(Label.printable(text), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Tex::character)
                .collect(Collectors.joining());
    }

    static String of(Label label) {
        return label.runs().stream()
                .map(run -> run.rise() == 0
                        ? of(run.text())
                        : (run.rise() > 0 ? "\\textsuperscript{" : "\\textsubscript{") + of(run.text()) + "}")
                .collect(Collectors.joining());
    }

    private static String character(int character) {
        String text = Character.toString(character);
        if (SIGNS.contains(text)) {
            return SIGN_COMMANDS.get(SIGNS.indexOf(text));
        }
        if (GREEK.contains(text)) {
            return "$\\" + GREEK_NAMES.get(GREEK.indexOf(text)) + "$";
        }
        if (character < 0x100 && !"«»ÐðÞþ".contains(text)) {
            return text;
        }
        // pdfLaTeX would stop at any other character; XeLaTeX and LuaLaTeX, which define this name, can set it.
        String bare = Normalizer.normalize(text, Normalizer.Form.NFD).substring(0, 1);
        return "{\\ifdefined\\Umathchar " + text + "\\else " + (bare.matches("[A-Za-z]") ? bare : "?") + "\\fi}";
    }
}
