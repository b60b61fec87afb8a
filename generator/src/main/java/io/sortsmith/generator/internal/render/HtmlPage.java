package io.sortsmith.generator.internal.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.sortsmith.generator.internal.emit.facades.Sources;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.lower.Step;
import io.sortsmith.generator.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One self-contained page that steps through a network. The page's script only replays the steps given here. */
final class HtmlPage {
    private HtmlPage() {}

    static String render(Subject subject) {
        Map<String, String> parts = Map.of(
                "title", SvgDiagram.escape(subject.title()),
                "style", resource("page.css"),
                "script", resource("page.js"),
                "diagram", SvgDiagram.render(subject, subject.network()),
                "data", data(subject).replace("<", "\\u003c"));
        // One pass, so that a file name which looks like a placeholder stays as it is.
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("page.html"))
                .replaceAll(found -> Matcher.quoteReplacement(parts.getOrDefault(found.group(1), "")));
    }

    private static String data(Subject subject) {
        Plan plan = subject.plan();
        return Exports.json(json -> {
            json.writeNumberField("wires", subject.network().wires());
            json.writeNumberField("lanes", subject.lanes());
            json.writeNumberField(
                    "places",
                    plan == null ? subject.network().wires() : plan.placement().size());
            json.writeBooleanField("descending", subject.options().descending());
            json.writeArrayFieldStart("steps");
            if (plan == null) {
                writeLayers(json, subject.network());
            } else {
                Function<Step, String> statements = Sources.statements(plan, subject.elements(), subject.options());
                for (Step step : plan.program().steps()) {
                    json.writeStartObject();
                    json.writeNumberField("layer", step.layer());
                    json.writeStringField(
                            "purpose",
                            subject.network().layers().get(step.layer()).purpose());
                    json.writeStringField(
                            "text", Steps.describe(step, subject.options().descending()));
                    json.writeStringField("java", statements.apply(step));
                    writeEffect(json, step, subject.lanes());
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
        });
    }

    private static void writeLayers(JsonGenerator json, Network network) throws IOException {
        for (int i = 0; i < network.layers().size(); i++) {
            json.writeStartObject();
            json.writeNumberField("layer", i);
            json.writeStringField(
                    "text",
                    "min and max of " + Exports.pairs(network.layers().get(i)).replace(",", ", "));
            json.writeFieldName("compare");
            Exports.write(json, network.layers().get(i).comparators());
            json.writeEndObject();
        }
    }

    /** Pairs of positions: to "move" a value to the first from the second, or to "compare", the first taking the minimum. */
    private static void writeEffect(JsonGenerator json, Step step, int lanes) throws IOException {
        List<Integer> positions = step.vectors().stream()
                .flatMap(v -> IntStream.range(v * lanes, (v + 1) * lanes).boxed())
                .toList();
        List<Integer> sources;
        if (step instanceof Step.Permute permute) {
            sources = permute.indexes();
        } else if (step instanceof Step.Regroup regroup) {
            sources = Stream.concat(regroup.firstIndexes().stream(), regroup.secondIndexes().stream())
                    .toList();
        } else if (step instanceof Step.Exchange exchange) {
            sources = exchange.indexes();
        } else {
            sources = IntStream.range(lanes, 2 * lanes).boxed().toList();
        }
        json.writeArrayFieldStart(step instanceof Step.Permute || step instanceof Step.Regroup ? "move" : "compare");
        for (int i = 0; i < sources.size(); i++) {
            if (!(step instanceof Step.Exchange exchange) || (exchange.mask() >> i & 1) == 0) {
                json.writeArray(new int[] {positions.get(i), positions.get(sources.get(i))}, 0, 2);
            }
        }
        json.writeEndArray();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
