package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Highlights other languages with the lexers of RSyntaxTextArea, which need no display. */
final class LibraryLexer {
    /** The lexers back up within a line, which takes quadratic time at worst; a longer line stays plain. */
    private static final int LONGEST_LINE = 500;

    private static final String SHELL = "UnixShell";
    private static final Map<String, String> LEXERS = new HashMap<>();

    static {
        String names = """
                UnixShell shell sh bash zsh ksh dash console terminal shell-session
                C c h xs
                CPlusPlus c++ cpp cxx cc hpp
                CSharp c# csharp cs
                CSS css
                Clojure clojure
                D d
                Dart dart
                Delphi pascal delphi
                Docker docker dockerfile
                Fortran fortran
                Go go golang
                Groovy groovy
                HTML html xhtml
                Ini ini toml
                Java java
                JavaScript javascript js node nodejs ecmascript
                Jshintrc json jsonc json5
                Kotlin kotlin
                Latex latex tex
                Lisp lisp elisp emacs emacs-lisp scheme
                Lua lua
                Makefile make makefile
                Markdown markdown md
                PHP php
                PowerShell powershell ps1
                PropertiesFile properties
                Proto proto protobuf
                Python python python3 py
                Ruby ruby rb
                Rust rust rs
                SQL sql
                Scala scala
                Tcl tcl
                TypeScript typescript ts
                WindowsBatch batch bat cmd
                XML xml svg xslt
                Yaml yaml yml""";
        names.lines().map(line -> List.of(line.split(" ", -1))).forEach(line -> {
            line.subList(1, line.size()).forEach(name -> LEXERS.put(name, line.get(0)));
        });
    }

    private LibraryLexer() {}

    static Set<String> languages() {
        return Collections.unmodifiableSet(LEXERS.keySet());
    }

    /** Paints the code, or returns false if there is no lexer for the language. */
    static boolean paint(String language, Canvas code) {
        String name = LEXERS.get(language);
        if (name == null) {
            return false;
        }
        TokenMaker lexer = load(name);
        boolean transcript = name.equals(SHELL) && code.findLine(0, LibraryLexer::hasPrompt) != Canvas.NONE;
        int state = TokenTypes.NULL;
        boolean continued = false;
        // In Markdown and Makefiles, an indent means something.
        int indent = code.text
                .lines()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        for (int start = 0; start < code.length(); start = code.lineEnd(start) + 1) {
            String line = code.text.substring(start, code.lineEnd(start));
            int from = start + Math.min(indent, line.length());
            if (transcript && !continued) {
                // What a command printed is not shell.
                if (!hasPrompt(line.stripLeading())) {
                    continue;
                }
                from = code.paint(start, code.afterBlanks(start) + 1, Token.COMMENT);
                state = TokenTypes.NULL;
            }
            if (line.length() <= LONGEST_LINE) {
                state = paintLine(lexer, state, code, from, start + line.length());
            }
            continued = line.endsWith("\\");
        }
        return true;
    }

    private static boolean hasPrompt(String line) {
        return line.startsWith("$ ") || line.startsWith("% ");
    }

    private static TokenMaker load(String name) {
        try {
            return Class.forName("org.fife.ui.rsyntaxtextarea.modes." + name + "TokenMaker")
                    .asSubclass(TokenMaker.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("RSyntaxTextArea has no lexer " + name, e);
        }
    }

    /** Returns the state in which the next line starts. */
    private static int paintLine(TokenMaker lexer, int state, Canvas code, int from, int to) {
        char[] line = code.text.substring(from, to).toCharArray();
        int last = TokenTypes.NULL;
        try {
            var token = lexer.getTokenList(new Segment(line, 0, line.length), state, from);
            for (; token != null; token = token.getNextToken()) {
                last = token.getType();
                if (token.isPaintable()) {
                    code.paint(Math.max(from, token.getOffset()), Math.min(to, token.getEndOffset()), classOf(last));
                }
            }
        } catch (RuntimeException e) {
            // Colour is not worth a failed build: a line that trips the lexer keeps what it has.
            return TokenTypes.NULL;
        }
        return last;
    }

    private static Token classOf(int type) {
        return switch (type) {
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT -> Token.COMMENT;
            case TokenTypes.RESERVED_WORD,
                    TokenTypes.RESERVED_WORD_2,
                    TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.PREPROCESSOR,
                    TokenTypes.MARKUP_TAG_NAME,
                    TokenTypes.MARKUP_PROCESSING_INSTRUCTION,
                    TokenTypes.MARKUP_DTD -> Token.KEYWORD;
            case TokenTypes.FUNCTION, TokenTypes.ANNOTATION -> Token.FUNCTION;
            case TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL -> Token.NUMBER;
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
                    TokenTypes.MARKUP_CDATA -> Token.STRING;
            case TokenTypes.DATA_TYPE -> Token.TYPE;
            case TokenTypes.VARIABLE, TokenTypes.MARKUP_TAG_ATTRIBUTE, TokenTypes.MARKUP_ENTITY_REFERENCE ->
                Token.VARIABLE;
            case TokenTypes.REGEX -> Token.REGEX;
            default -> Token.PLAIN;
        };
    }
}
