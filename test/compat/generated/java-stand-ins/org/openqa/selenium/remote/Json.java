package org.openqa.selenium.remote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes maps, lists and texts as JSON, and reads JSON that is known to be well formed. */
class Json {
    /** Commas and colons are passed over: in well-formed JSON, the order of the other tokens says it all. */
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\]{}]|[\\w.+-]+");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(.{4})|(.))");

    private final Matcher tokens;
    private final Function<Map<String, Object>, Object> revive;

    Json(String text, Function<Map<String, Object>, Object> revive) {
        this.tokens = TOKEN.matcher(text);
        this.revive = revive;
    }

    static String write(Object value) {
        if (value instanceof List) {
            return ((List<?>) value).stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof Map) {
            return ((Map<?, ?>) value).entrySet().stream()
                .map(entry -> write(entry.getKey()) + ":" + write(entry.getValue()))
                .collect(Collectors.joining(",", "{", "}"));
        }
        StringBuilder text = new StringBuilder("\"");
        for (char unit : ((String) value).toCharArray()) {
            boolean isPlain = unit >= ' ' && unit != '"' && unit != '\\';
            text.append(isPlain ? String.valueOf(unit) : "\\u" + Integer.toHexString(0x10000 + unit).substring(1));
        }
        return text + "\"";
    }

    Object read() {
        return valueOf(next());
    }

    private String next() {
        tokens.find();
        return tokens.group();
    }

    private Object valueOf(String first) {
        switch (first.charAt(0)) {
            case '[':
                List<Object> list = new ArrayList<>();
                for (String token = next(); !token.equals("]"); token = next()) {
                    list.add(valueOf(token));
                }
                return list;
            case '{':
                Map<String, Object> object = new HashMap<>();
                for (String token = next(); !token.equals("}"); token = next()) {
                    object.put((String) valueOf(token), read());
                }
                return revive.apply(object);
            case '"':
                return ESCAPE.matcher(first.substring(1, first.length() - 1)).replaceAll(escape -> {
                    char unit = escape.group(1) != null
                        ? (char) Integer.parseInt(escape.group(1), 16)
                        : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(escape.group(2)));
                    return Matcher.quoteReplacement(String.valueOf(unit));
                });
            case 'n':
                return null;
            case 't':
            case 'f':
                return Boolean.valueOf(first);
            default:
                return Double.valueOf(first);
        }
    }
}
