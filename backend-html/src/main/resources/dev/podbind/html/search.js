
// The search field and its results. The index is read at the first use: its entries first, then their text, which is far larger.
podbind.feature(() => {
  const { element, label, fold, isShortcut } = podbind;
  const MOST_RESULTS = 30;

  const box = document.querySelector(".site-bar .site-search");
  const input = box.querySelector("input");
  const panel = box.appendChild(element("div", "site-results"));
  const status = panel.appendChild(element("p"));
  const list = panel.appendChild(element("div"));
  let ranking = null;
  let entriesLoaded = null;
  let allLoaded = null;
  let state = "loading";
  let selected = 0;

  async function load(part) {
    const embedded = document.getElementById(`podbind-search-${part}`);
    if (embedded) return JSON.parse(embedded.textContent);
    await new Promise((resolve, reject) => {
      const script = Object.assign(element("script"), { src: `${podbind.root}podbind-search-${part}.js`, onload: resolve, onerror: reject });
      document.head.append(script);
    });
    return podbind[part];
  }

  function start() {
    if (allLoaded) return;
    const entries = ranking ? Promise.resolve() : load("entries").then((index) => {
      ranking = new podbind.Ranking(index);
      show();
    });
    entriesLoaded = entries.catch(() => {});
    allLoaded = entries
      .then(() => load("text"))
      .then((texts) => {
        ranking.addText(texts);
        state = "complete";
      })
      .catch(() => {
        state = "failed";
        // The next key tries again.
        allLoaded = null;
      })
      .then(show);
  }

  /** Returns the place in a text of an offset in its folded form, which may be longer or shorter. */
  function unfolded(text, offset) {
    let at = 0;
    for (let folded = 0; at < text.length; at++) {
      folded += text.charCodeAt(at) < 0x80 ? 1 : fold(text[at]).length;
      if (folded > offset) break;
    }
    return at;
  }

  function excerpt({ text, folded }, query) {
    const line = element("span");
    const sought = [query.phrase, ...query.words.flat(), ...query.calls.map(({ key }) => key)].find((word) => folded.includes(word)) ?? "";
    const [at, end] = [0, sought.length].map((length) => unfolded(text, folded.indexOf(sought) + length));
    const from = at <= 70 ? 0 : Math.min(at, text.indexOf(" ", at - 50) + 1 || at);
    const least = Math.max(from + 140, end);
    const space = text.indexOf(" ", least);
    const to = space >= 0 && space < least + 20 ? space : least + 20;
    line.append(
      (from ? "… " : "") + text.slice(from, at),
      element("mark", "", text.slice(at, end)),
      text.slice(end, to) + (to < text.length ? " …" : ""),
    );
    return line;
  }

  function option({ entry, id }, index, query) {
    const { title, page } = entry.chapter;
    const link = element("a");
    link.id = `podbind-result-${index}`;
    link.tabIndex = -1;
    link.setAttribute("href", `${podbind.root}${page}#${id}`);
    link.setAttribute("role", "option");
    const sought = [query.key, query.calls.at(-1)?.key ?? query.key, query.words[0][0]];
    const heading = sought.map((word) => entry.titles.find((one) => fold(one).includes(word))).find(Boolean);
    link.append(label("b", heading ?? entry.titles[0]));
    if (ranking.chapters.length > 1 && title !== entry.titles[0]) link.append(label("small", title));
    link.append(excerpt(entry, query));
    return link;
  }

  function select(index) {
    const options = list.children;
    options[selected]?.setAttribute("aria-selected", false);
    selected = options.length ? (index + options.length) % options.length : 0;
    options[selected]?.setAttribute("aria-selected", true);
    options[selected]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
  }

  function expand(open) {
    panel.hidden = !open;
    input.setAttribute("aria-expanded", open);
  }

  function show() {
    const query = podbind.parseQuery(input.value);
    const results = query.phrase && ranking ? ranking.search(query) : [];
    list.replaceChildren(...results.slice(0, MOST_RESULTS).map((result, i) => option(result, i, query)));
    status.textContent = { loading: "…", failed: box.dataset.failed, complete: results.length ? "" : box.dataset.none }[state];
    expand(query.phrase !== "" && document.activeElement === input);
    select(selected);
  }

  list.id = "podbind-results";
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", input.placeholder);
  status.setAttribute("role", "status");
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-controls", list.id);
  expand(false);

  for (const type of ["focus", "input"]) {
    input.addEventListener(type, () => {
      selected = 0;
      start();
      show();
    });
  }
  input.addEventListener("blur", () => expand(false));
  input.addEventListener("keydown", async (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      select(selected + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Escape") {
      input.blur();
    } else if (event.key === "Enter" && !event.isComposing) {
      await entriesLoaded;
      if (!list.children.length) await allLoaded;
      list.children[selected]?.click();
    }
  });
  // The field keeps the focus until a click on a result is over.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", () => input.blur());
  document.addEventListener("keydown", (event) => {
    if ((event.key === "/" || event.key === "s") && isShortcut(event)) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });
});
