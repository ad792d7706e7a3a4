package org.codanodes.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.table.Frame;

/** A recipe for every kind of model, on one made-up panel. Stored fixtures were fitted on it, so it never changes. */
public final class ExampleModels {
    public static final Frame TABLE = panel();
    public static final List<String> RESPONSE = List.of("y1", "y2", "y3");

    private static final String SITES = "covariates=u,v coordinates=east,north ";
    private static final String PANEL = "covariates=u coordinates=px,py time=t group=g ";

    private static final List<Example> ALL = List.of(
            new Example("alr", "transform", "parts=x* method=alr reference=x2"),
            new Example("clr", "transform", "parts=x* method=clr"),
            new Example("ilr-pivot", "transform", "parts=x* basis=pivot"),
            new Example("alpha-balances", "transform", "parts=x* method=alpha basis=balances"),
            new Example("power", "transform", "parts=x* method=power"),
            new Example("pca", "pca", "parts=x*"),
            new Example("scls", "scls", "composition=x*"),
            new Example("scls-tuned", "scls", "composition=x*;kind composition-weights=estimated alpha=0.5,1"),
            new Example("scls-nominal", "scls", "response=kind composition=x*"),
            new Example("tflr", "tflr", "composition=x*"),
            new Example("tflr-tuned", "tflr", "composition=x* alpha=auto"),
            new Example("median", "median", "composition=x*"),
            new Example("median-tuned", "median", "composition=x* alpha=0.5,1"),
            new Example("log-ratio", "log-ratio", "covariates=u,kind composition=x*"),
            new Example("log-ratio-tuned", "log-ratio", "covariates=u knots=0,1"),
            new Example("kld", "kld", "covariates=u composition=x* components=1 reference=y2"),
            new Example("kld-tuned", "kld", "composition=x* components=1,2 predictor-alpha=0.5,1"),
            new Example("alpha", "alpha", "covariates=u,kind knots=2 loss=tukey"),
            new Example("alpha-tuned", "alpha", "covariates=u,v alpha=auto"),
            new Example("alpha-knn", "alpha-knn", "covariates=u,v neighbours=5"),
            new Example("alpha-knn-tuned", "alpha-knn", "covariates=u,v neighbours=auto alpha=0.5,1"),
            new Example("alpha-temporal", "alpha-temporal", "covariates=u time=t group=g"),
            new Example("alpha-temporal-tuned", "alpha-temporal", "time=t group=g lags=1,2"),
            new Example("alpha-slx", "alpha-slx", SITES + "neighbours=4"),
            new Example("alpha-slx-tuned", "alpha-slx", SITES + "neighbours=3,6"),
            new Example("alpha-slx-temporal", "alpha-slx", PANEL + "neighbours=3 lags=1"),
            new Example("alpha-sar", "alpha-sar", SITES + "neighbours=4 durbin=true geometry=sphere"),
            new Example("alpha-sar-tuned", "alpha-sar", SITES + "neighbours=3,6"),
            new Example("alpha-sar-temporal", "alpha-sar", PANEL + "neighbours=3 lags=1"),
            new Example("alpha-gwr", "alpha-gwr", SITES + "bandwidth=4"),
            new Example("alpha-gwr-tuned", "alpha-gwr", SITES + "bandwidth=3,9"),
            new Example("alpha-esf", "alpha-esf", SITES + "selection=leading eigenvectors=4"),
            new Example("alpha-esf-tuned", "alpha-esf", SITES + "selection=kld alpha=0.5,1"),
            new Example("loess", "loess", "covariates=u"),
            new Example("loess-tuned", "loess", "covariates=u composition=x* neighbours=20,30"));

    private ExampleModels() {}

    /** Settings are KEY=VALUE words; a semicolon parts the values of a flag that repeats. */
    public record Example(String name, String node, String settings) {
        public boolean isRegression() {
            return Catalogue.node(node).outputs().get(0).type() == Port.Type.REGRESSION_MODEL;
        }

        public NodeCall call() {
            NodeCall call = NodeCall.of(node).in(TABLE);
            if (isRegression()) {
                call.set("response", "y*").set("folds", 3);
            }
            if (settings.contains("balances")) {
                call.input("signs", Tables.parse("x1,x2,x3", "1,-1,1", "1,0,-1"));
            }
            for (String setting : settings.split(" ")) {
                String[] keyAndValue = setting.split("=");
                call.set(keyAndValue[0], (Object[]) keyAndValue[1].split(";"));
            }
            return call;
        }

        /** The model's predictions or coordinates for the panel, row after row. */
        public double[] results(Model model) {
            Frame output = NodeCall.of(isRegression() ? "predict" : "apply-transform")
                    .model(model)
                    .in(TABLE)
                    .run()
                    .table("table");
            List<String> names = output.schema().names();
            return Arrays.stream(output.numbers(names.subList(TABLE.schema().size(), names.size()))
                            .toRows())
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    public static List<Example> all() {
        return ALL;
    }

    public static List<Example> regressions() {
        return ALL.stream().filter(Example::isRegression).toList();
    }

    /** Eight groups at ten times. Each group has a place (px, py), and each row one of its own (east, north). */
    private static Frame panel() {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("g,t,px,py,east,north,u,v,kind,x1,x2,x3,y1,y2,y3"));
        for (int row = 0; row < 80; row++) {
            int group = row % 8;
            double[] draws = random.doubles(10).toArray();
            lines.add(String.format(
                    Locale.ROOT,
                    "g%d,%d,%d,%d,%.4f,%.4f,%.4f,%.4f,%s,%.4f,%.4f,%.4f,%.4f,%.4f,%.4f",
                    group,
                    row / 8,
                    group * group % 11,
                    group,
                    10 * draws[0],
                    10 * draws[1],
                    draws[2],
                    draws[3],
                    row % 3 == 0 ? "dry" : "wet",
                    0.1 + draws[4],
                    0.1 + draws[5],
                    0.1 + draws[6],
                    0.2 + draws[4] + draws[2] + 0.3 * draws[7],
                    0.2 + draws[5] + draws[0] + 0.3 * draws[8],
                    0.2 + draws[6] + draws[3] + 0.3 * draws[9]));
        }
        return Tables.parse(lines.toArray(String[]::new));
    }
}
