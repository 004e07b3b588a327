package dev.podbind.extension;

import java.util.Optional;

public final class Kitchen implements MarkupExtension {
    @Override
    public Optional<String> block(CustomBlock block) {
        if (!block.name().equals("Recipe")) {
            return Optional.empty();
        }
        StringBuilder markup = new StringBuilder();
        String serves = block.options().getOrDefault("serves", "1");
        markup.append("B<Serves " + MarkupExtension.escape(serves) + ">\n");
        for (String step : block.text().lines().toList()) {
            markup.append("=numitem " + MarkupExtension.escape(step) + "\n");
        }
        return Optional.of(markup.toString());
    }

    @Override
    public Optional<String> code(CustomCode code) {
        if (!code.name().equals("Celsius")) {
            return Optional.empty();
        }
        int celsius = Integer.parseInt(code.text());
        return Optional.of("S<" + celsius + " °C> (S<" + (celsius * 9 / 5 + 32) + " °F>)");
    }
}
