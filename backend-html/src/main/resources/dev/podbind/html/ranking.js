// Finds the entries that answer a query, best first. SearchIndex.java describes the data.
podbind.Ranking = class {
  static SCORES = {
    ownRoutine: 300, // "Str.split"
    qualifiedName: 305, // "Mojo::Log", which is a module before it is the method "log" of Mojo
    shortOwner: 240, // "Controller::render"
    inherited: 200,
    name: 100,
    term: 80,
    subentry: 75,
    otherOwner: 70, // "$c->render", or a class that does not document the routine
    stem: 70,
    titleStart: 65,
    titleWords: 50,
    termWords: 30,
    phrase: 20,
    sameCase: 35,
    alsoTerm: 30,
    inflected: -15,
    functionForMethod: -30,
    sectionForMethod: -150,
  };

  constructor([chapters, entries]) {
    const { fold } = podbind;
    this.chapters = chapters.map(([title, page, names, parents]) => ({ title, page, names, parents }));
    this.entries = entries.map(([chapter, id, weight, titles, marks, names, owner], i) => ({
      chapter: this.chapters[chapter],
      isChapter: entries[i - 1]?.[0] !== chapter,
      id,
      weight,
      titles,
      names: [...names, ...titles],
      keys: [...names, ...titles].map(fold),
      owners: owner ? [owner] : this.chapters[chapter].names,
      heading: fold(titles.join("\n")),
      terms: marks.filter((_, at) => at % 2 === 0).map(fold),
      termIds: marks.filter((_, at) => at % 2 === 1),
      text: "",
      folded: "",
    }));
  }

  addText(texts) {
    if (texts.length !== this.entries.length) throw new Error("the parts of the index are from different builds");
    this.entries.forEach((entry, i) => Object.assign(entry, { text: texts[i], folded: podbind.fold(texts[i]) }));
  }

  /** Returns [{entry, id, score}]. */
  search(query) {
    const calls = query.calls.map((call) => ({ ...call, ancestors: this.#ancestors(call.ownerKey) }));
    const results = [];
    for (const entry of this.entries) {
      const found = this.#match(entry, query);
      const score = Math.max(found?.score ?? -Infinity, ...calls.map((call) => this.#callScore(entry, call, query)));
      if (score > -Infinity) results.push({ entry, id: (score === found?.score && found.id) || entry.id, score: score + entry.weight });
    }
    return results.sort((one, other) => other.score - one.score);
  }

  /** Returns the folded names of a class and of those that it inherits from, nearest first; none if it is not in the book. */
  #ancestors(key) {
    const { fold } = podbind;
    const found = new Set([key]);
    let known = false;
    for (const name of found) {
      for (const chapter of this.chapters.filter(({ names }) => names.some((one) => fold(one) === name))) {
        known = true;
        chapter.parents.forEach((parent) => found.add(fold(parent)));
      }
    }
    return known ? [...found] : [];
  }

  #callScore(entry, call, query) {
    const { SCORES } = podbind.Ranking;
    if (!entry.keys.includes(call.key) || (entry.isChapter && call.key === call.ownerKey)) return -Infinity;
    const owners = entry.owners.map(podbind.fold);
    const sameCase = entry.names.includes(call.name);
    // "Tea->routes" is not the section "Routes", and "Str.split" is not "sub split".
    const isNoMethod = call.isMethod && (sameCase ? /^sub /.test(entry.titles[0]) : /^\p{Lu}\p{Ll}+$/u.test(entry.titles[0]));
    const bonus = (sameCase ? SCORES.sameCase : 0) + (!isNoMethod ? 0 : sameCase ? SCORES.functionForMethod : SCORES.sectionForMethod);
    if (owners.includes(call.ownerKey)) return SCORES.ownRoutine + bonus + (entry.owners.includes(call.owner) ? 3 : 0);
    const ending = "::" + call.ownerKey.replace(/^\$/, "");
    if (!call.ancestors.length && owners.some((owner) => ("::" + owner).endsWith(ending))) return SCORES.shortOwner + bonus;
    const generation = call.ancestors.findIndex((ancestor) => owners.includes(ancestor));
    if (generation >= 0) return SCORES.inherited + bonus - Math.min(60, 15 * generation);
    if (!call.isMethod && !(call.ancestors.length && !query.phrase.includes(" "))) return -Infinity;
    return SCORES.otherOwner + bonus + (entry.folded.includes(query.key) ? SCORES.alsoTerm : 0);
  }

  #match(entry, { typed, phrase, name, key, words, stems }) {
    const { SCORES } = podbind.Ranking;
    const term = entry.terms.findIndex((one) => one === phrase || one.endsWith(", " + phrase));
    if (entry.keys.includes(phrase) || entry.keys.includes(key)) {
      const sameCase = entry.names.includes(typed) || entry.names.includes(name);
      const score = key.includes("::") ? SCORES.qualifiedName : SCORES.name;
      return { score: score + (term >= 0 ? SCORES.alsoTerm : 0) + (sameCase ? SCORES.sameCase : 0) };
    }
    if (term >= 0) return { score: entry.terms[term] === phrase ? SCORES.term : SCORES.subentry, id: entry.termIds[term] };
    if (stems.some((stem) => entry.keys.includes(stem))) return { score: SCORES.stem };

    const excess = Math.min(15, (entry.titles[0].length - phrase.length) / 4);
    if (entry.keys.some((one) => one.startsWith(phrase))) return { score: SCORES.titleStart - excess };
    const hasWords = (...texts) => words.every((forms) => forms.some((form) => texts.some((text) => text.includes(form))));
    const inflected = (...texts) => (words.every(([word]) => texts.some((text) => text.includes(word))) ? 0 : SCORES.inflected);
    if (hasWords(entry.heading)) return { score: SCORES.titleWords - excess + inflected(entry.heading) };
    const loose = entry.terms.findIndex((one) => hasWords(one));
    if (loose >= 0) return { score: SCORES.termWords + inflected(entry.terms[loose]), id: entry.termIds[loose] };
    if (!hasWords(entry.folded, entry.heading)) return null;
    return { score: (entry.folded.includes(phrase) ? SCORES.phrase : inflected(entry.folded, entry.heading)) - entry.weight / 2 };
  }
};
