// Reads what a reader types into the search field.
(() => {
  const PLAIN = { "‘": "'", "’": "'", "“": '"', "”": '"', "\u00a0": " ", ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" };
  const SEPARATORS = /::|->|\.\^?|[/#! ]/g;
  const OPERATOR = /(\w+fix|term):(?:<(.+)>|«(.+)»)$/;
  const KIND = /^(?:method|sub|routine|function) +(?=\S+$)/;

  /** Drops case and accents. The stroke of U+0338 stays, since it makes "≠" of "=". */
  podbind.fold = (text) => text.toLowerCase().normalize("NFD")
    .replace(/[\u0300-\u0337\u0339-\u036f]/g, "")
    .replace(/[‘’“”\u00a0ßæœøłđıς]/g, (letter) => PLAIN[letter]);

  /** Returns a word, and what it may be an inflection of. Each is sought within the words of the text. */
  function forms(word) {
    const endings = [[/ies$/, "y"], [/(?<!s)s$/, ""], [/(?<=[sxzh])es$/, ""], [/(?<=[ae]u)x$/, ""], [/(?<=[^aeiou])y$/, "ies"], [/(?<=.{4})(?:ing|ed)$/, ""]];
    const stems = /^[a-z]{4,}$/.test(word) ? endings.map(([ending, plain]) => word.replace(ending, plain)) : [];
    return [...new Set([word, ...stems])];
  }

  /** Strips what a call has around the name: "my $x = &pour($cup);" is "pour", and "infix:<+>" is "infix +". */
  function bareName(typed) {
    return typed.replace(/^(?:my )?[$@%(][^=]* = (?=\S)/, "").replace(/^(?:&|\.\^?|->|CORE::)(?=[\p{L}_])/u, "")
      .replace(OPERATOR, "$1 $2$3").replace(/(?<=[\p{L}\d_]) ?(?:\(.*|;)$/u, "").replace(KIND, "");
  }

  /** Returns each way to read a name as a class or object and its routine: "IO::Path.slurp" has two. */
  function calls(name) {
    const found = [...name.matchAll(SEPARATORS)].flatMap(({ 0: separator, index }) => {
      const [left, right] = [name.slice(0, index).trim(), name.slice(index + separator.length).trim().replace(KIND, "")];
      const call = { owner: left.replace(/:[DU]$/, ""), name: right, isMethod: /^(?:->|\.)/.test(separator) };
      return separator === " " ? [call, { owner: right, name: left, isMethod: false }] : [call];
    });
    return found.filter((call) => call.owner && call.name)
      .map((call) => ({ ...call, ownerKey: podbind.fold(call.owner), key: podbind.fold(call.name) }));
  }

  podbind.parseQuery = (input) => {
    const typed = input.trim().replace(/\s+/g, " ");
    const phrase = podbind.fold(typed);
    const name = bareName(typed);
    const key = podbind.fold(name);
    // "render_later()" is also sought in the text, where it has other arguments.
    const words = phrase.split(" ").map((word) => [...new Set([...forms(word), word.replace(/(?<=\w)\(\);?$/, "")])]);
    return { typed, phrase, name, key, words, stems: forms(key).slice(1), calls: calls(name) };
  };
})();
