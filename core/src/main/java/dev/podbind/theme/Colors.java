package dev.podbind.theme;

import dev.podbind.layout.Block;
import dev.podbind.layout.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The colours of a theme.
 *
 * @param ground of the page
 * @param rule for thin lines
 * @param leader for the dots in the contents
 * @param panel the ground of code and of a table's header
 */
public record Colors(
        Color ground,
        Color text,
        Color muted,
        Color accent,
        Color heading,
        Color link,
        Color rule,
        Color leader,
        Color panel,
        Map<Token, Color> tokens,
        Map<Block.Callout.Kind, Color> callouts) {
    private static final Color NIGHT = new Color(0x16, 0x18, 0x1c);
    private static final double NIGHT_CONTRAST = 7;
    private static final double TINT = 0.06;

    public Colors {
        tokens = Map.copyOf(tokens);
        callouts = Map.copyOf(callouts);
    }

    public Color of(Token token) {
        return tokens.getOrDefault(token, text);
    }

    /** Returns the colour of a call-out's bar and title. */
    public Color of(Block.Callout.Kind kind) {
        return callouts.getOrDefault(kind, accent);
    }

    /** Returns the ground of a call-out. */
    public Color tint(Block.Callout.Kind kind) {
        return ground.mixed(of(kind), TINT);
    }

    /** Returns the same hues for a dark screen. */
    public Colors dark() {
        Color darkPanel = NIGHT.mixed(Color.WHITE, TINT);
        Color light = NIGHT.mixed(Color.WHITE, 0.88);
        return map(
                color -> color.equals(text) ? light : color.readableOn(darkPanel, NIGHT_CONTRAST),
                NIGHT,
                NIGHT.mixed(Color.WHITE, 0.22),
                NIGHT.mixed(Color.WHITE, 0.4),
                darkPanel);
    }

    /** Returns these colours with each one changed in the same way. */
    public Colors map(UnaryOperator<Color> change) {
        return map(change, change.apply(ground), change.apply(rule), change.apply(leader), change.apply(panel));
    }

    private Colors map(UnaryOperator<Color> ink, Color newGround, Color newRule, Color newLeader, Color newPanel) {
        Map<Token, Color> newTokens = new HashMap<>(tokens);
        newTokens.replaceAll((token, color) -> ink.apply(color));
        Map<Block.Callout.Kind, Color> newCallouts = new HashMap<>(callouts);
        newCallouts.replaceAll((kind, color) -> ink.apply(color));
        return new Colors(
                newGround,
                ink.apply(text),
                ink.apply(muted),
                ink.apply(accent),
                ink.apply(heading),
                ink.apply(link),
                newRule,
                newLeader,
                newPanel,
                newTokens,
                newCallouts);
    }

    /** Returns the ground of a marked line of code. */
    public Color markedLine() {
        return panel.mixed(accent, 1.5 * TINT);
    }
}
