package io.sortsmith.generator.internal.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.sortsmith.generator.internal.c.CHeader;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.emit.facades.Sources;
import io.sortsmith.generator.internal.emit.kernels.ListingEmitter;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Network;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/** The forms that other programs read. */
final class Exports {
    private Exports() {}

    static String pairs(Subject subject) {
        return subject.compact().layers().stream()
                .map(layer -> pairs(layer) + "\n")
                .collect(Collectors.joining());
    }

    static String pairs(Layer layer) {
        return layer.comparators().stream().map(Comparator::toString).collect(Collectors.joining(","));
    }

    static String json(Subject subject) {
        Network network = subject.compact();
        return json(json -> {
                    json.writeNumberField("N", network.wires());
                    json.writeNumberField("L", network.size());
                    json.writeNumberField("D", network.layers().size());
                    json.writeBooleanField("symmetric", network.isSymmetric());
                    json.writeFieldName("nw");
                    write(json, network.comparators());
                })
                + "\n";
    }

    static String java(Subject subject) {
        KernelSpec kernel = subject.kernel();
        SourceFile file = kernel != null
                ? Sources.standalone(kernel)
                : Sources.standalone(
                        new ProvedNetwork(subject.named()), subject.elements().key(), subject.options());
        String name = subject.codeName();
        return name == null ? file.text() : JavaRenaming.rename(file, name);
    }

    static String c(Subject subject) {
        KernelSpec kernel = subject.kernel();
        if (kernel != null) {
            return CHeader.ofKernel(kernel, subject.codeName());
        }
        ProvedNetwork proved = new ProvedNetwork(subject.named());
        return CHeader.ofNetwork(
                proved, subject.plan(), subject.elements().key(), subject.options(), subject.codeName());
    }

    /** For other networks, the steps say it all. */
    static String listing(Subject subject) {
        KernelSpec kernel = subject.kernel();
        return kernel != null ? ListingEmitter.text(kernel) : Steps.render(subject);
    }

    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** One JSON object. */
    static String json(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static void write(JsonGenerator json, List<Comparator> comparators) throws IOException {
        json.writeStartArray();
        for (Comparator comparator : comparators) {
            json.writeArray(new int[] {comparator.low(), comparator.high()}, 0, 2);
        }
        json.writeEndArray();
    }
}
