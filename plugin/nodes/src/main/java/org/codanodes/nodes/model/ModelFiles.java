package org.codanodes.nodes.model;

import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.Limits;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.node.NodeDeclaration;

/** The stored form of models and their specs: the same versioned JSON in KNIME's ports and in model.coda. */
public final class ModelFiles {
    private static final String MODEL_FORMAT = "coda-model";
    private static final String SPEC_FORMAT = "coda-model-spec";
    private static final int VERSION = 1;

    private ModelFiles() {}

    /** Leaves the stream open. */
    public static void write(Model model, OutputStream out) throws IOException {
        write(
                MODEL_FORMAT,
                new Document().put("recipe", model.spec().toDocument()).put("fit", model.content()),
                out);
    }

    /** Refuses anything but a whole, unedited model of this version or an earlier one. */
    public static Model read(InputStream in) throws IOException {
        return read(MODEL_FORMAT, in, body -> {
            ModelSpec spec = ModelSpec.read(body.document("recipe"));
            return readerOf(spec).read(spec, body.document("fit"));
        });
    }

    public static void writeSpec(ModelSpec spec, OutputStream out) throws IOException {
        write(SPEC_FORMAT, spec.toDocument(), out);
    }

    public static ModelSpec readSpec(InputStream in) throws IOException {
        return read(SPEC_FORMAT, in, ModelSpec::read);
    }

    /** The reader of the node that makes such models. */
    public static ModelReader readerOf(ModelSpec spec) {
        NodeDeclaration node = Catalogue.find(spec.node())
                .orElseThrow(() -> newer("the node " + Words.quote(spec.node()) + ", which this version lacks"));
        for (String key : spec.settings().texts().keySet()) {
            if (node.settings().stream().noneMatch(setting -> setting.key().equals(key))) {
                throw newer("the setting " + Words.quote(key) + ", which this version lacks");
            }
        }
        return node.modelReader().orElseThrow(() -> Document.damaged("it names a node that makes no model"));
    }

    private static void write(String format, Document body, OutputStream out) throws IOException {
        Document file = new Document()
                .put("format", format)
                .put("version", VERSION)
                .put("checksum", Checksum.of(body))
                .put("model", body);
        Json.write(file, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    }

    private static <T> T read(String format, InputStream in, Function<Document, T> reader) throws IOException {
        Document file = parse(in);
        if (!format.equals(file.entries().get("format"))) {
            throw new Refusal("This is not a CoDa model file. Use the model.coda that a learner or transform wrote.");
        }
        int version = file.integer("version");
        if (version > VERSION) {
            throw newer("format version " + version + ", and this version reads up to " + VERSION);
        }
        Document.require(version >= 1, "version");
        Document body = file.document("model");
        if (!Checksum.of(body).equals(file.text("checksum"))) {
            throw Document.damaged("it was edited after it was written, so its checksum no longer holds");
        }
        try {
            return reader.apply(body);
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException inconsistent) {
            throw new Refusal(
                    Document.damaged("its entries do not fit together").getMessage(), inconsistent);
        }
    }

    private static Document parse(InputStream in) throws IOException {
        try {
            return Json.read(new InputStreamReader(new Bounded(in), StandardCharsets.UTF_8));
        } catch (EOFException truncated) {
            throw Document.damaged("the file is empty or was cut short");
        } catch (MalformedJsonException | IllegalStateException | NumberFormatException malformed) {
            throw new Refusal(
                    "This is not a CoDa model file, or it is damaged: it is not valid JSON. Use the model.coda that"
                            + " a learner or transform wrote.",
                    malformed);
        }
    }

    private static Refusal newer(String what) {
        return new Refusal("The model comes from a newer version of CoDa Nodes: it has " + what
                + ". Update CoDa Nodes, or fit the model again.");
    }

    /** Stops at the size limit, or sooner if Java's memory could not hold the file. */
    private static final class Bounded extends FilterInputStream {
        private final long limit =
                Math.min(Limits.MODEL_FILE_BYTES, Runtime.getRuntime().maxMemory() / 8);
        private long count;

        Bounded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = super.read(bytes, offset, length);
            count += Math.max(0, read);
            if (count > limit) {
                throw new Refusal("The model file is larger than the limit of " + (limit >> 20) + " MB, which is an"
                        + " eighth of Java's memory and at most " + (Limits.MODEL_FILE_BYTES >> 20) + " MB.");
            }
            return read;
        }
    }
}
