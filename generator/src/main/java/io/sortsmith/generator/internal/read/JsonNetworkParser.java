package io.sortsmith.generator.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.List;

/** Reads SorterHunter's JSON: the pairs in {@code nw}, and the counts N, L and D where they are given. */
final class JsonNetworkParser {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(NetworkReader.DEEPEST_NESTING)
                    .build())
            .build();

    private final Listing listing;

    JsonNetworkParser(Listing listing) {
        this.listing = listing;
    }

    void parse(String text) throws IOException {
        try (JsonParser json = JSON.createParser(text)) {
            try {
                fields(json);
            } catch (StreamConstraintsException e) {
                throw listing.error(
                        place(json.currentLocation()),
                        "a value is too long, or nested deeper than the limit of " + NetworkReader.DEEPEST_NESTING);
            } catch (JsonProcessingException e) {
                String problem = String.valueOf(e.getOriginalMessage())
                        .replaceAll("(?s)\\s*\\((start marker|for \\w+ starting).*|: enable `.*|\n.*", "");
                throw listing.error(
                        place(e.getLocation() != null ? e.getLocation() : json.currentLocation()),
                        "not valid JSON: " + problem);
            }
        }
    }

    private void fields(JsonParser json) throws IOException {
        boolean hasList = false;
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            if (field.equals("nw")) {
                hasList = true;
                list(json);
            } else if (List.of("N", "L", "D").contains(field) && value != JsonToken.VALUE_NULL) {
                listing.declare(field, number(json), place(json));
            } else {
                json.skipChildren();
            }
        }
        if (!hasList) {
            throw listing.error(place(json), "the field \"nw\" with the list of pairs is missing");
        }
        if (json.nextToken() != null) {
            throw listing.error(place(json), "there is more after the network");
        }
    }

    /** Reads a pair, or a list of pairs or of layers. */
    private void list(JsonParser json) throws IOException {
        Listing.Place place = place(json);
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw listing.error(place, "expected a pair such as [0,1], or a list of pairs");
        }
        if (json.nextToken().isScalarValue()) {
            int first = number(json);
            if (!json.nextToken().isScalarValue()) {
                throw listing.error(place, "a pair has two wires");
            }
            listing.add(first, number(json), place);
            if (json.nextToken() != JsonToken.END_ARRAY) {
                throw listing.error(place, "a pair has two wires");
            }
        }
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            list(json);
        }
    }

    private int number(JsonParser json) throws IOException {
        return listing.number(json.getText().strip().replaceFirst("\\.0$", ""), place(json));
    }

    private static Listing.Place place(JsonParser json) {
        return place(json.currentTokenLocation());
    }

    private static Listing.Place place(JsonLocation location) {
        return new Listing.Place(location.getLineNr(), location.getColumnNr());
    }
}
