// Added to each page of a preview: reloads it after a build, shows the diagnostics, and links to the PDF.
(() => {
  const PAUSE_MILLIS = 200;
  const MOST_SHOWN = 50;
  const PLACE = "podbind-preview-place";
  const version = document.currentScript.dataset.version;

  // A shadow root keeps the page's styles and these apart.
  const host = document.body.appendChild(document.createElement("podbind-preview"));
  const root = host.attachShadow({ mode: "open" });
  root.innerHTML = `
    <style>
      :host { position: fixed; inset: auto 0 0; z-index: 100; pointer-events: none; direction: ltr; font: 14px/1.45 system-ui, sans-serif; }
      @media print { :host { display: none; } }
      nav { display: flex; justify-content: flex-end; gap: 8px; margin: 12px; }
      a, button, #stopped { pointer-events: auto; padding: 5px 12px; border: 1px solid #6b7280; border-radius: 15px; background: #1f2430; color: #fff; font: inherit; text-decoration: none; }
      button { cursor: pointer; }
      ol { pointer-events: auto; max-height: 40vh; overflow: auto; margin: 0; padding: 6px 16px; list-style: none; background: #1f2430; color: #f3f4f6; border-top: 1px solid #6b7280; }
      li { margin: 8px 0; padding-left: 10px; border-left: 4px solid #f2b84b; overflow-wrap: anywhere; }
      li.error { border-color: #ff7b72; }
      pre { margin: 4px 0 0; white-space: pre-wrap; color: #c3c9d4; font: 13px/1.45 ui-monospace, monospace; }
      mark { background: #f2b84b; color: #000; }
      .error mark { background: #ff7b72; }
    </style>
    <nav aria-label="Preview">
      <span id="stopped" role="status" hidden>podbind has stopped</span>
      <button type="button" aria-controls="list" hidden></button>
      <a href="/.podbind/book.pdf" target="_blank">PDF</a>
    </nav>
    <ol id="list" aria-live="polite" hidden></ol>`;
  const button = root.querySelector("button");
  const list = root.querySelector("ol");
  let shown = "[]";

  function unfold(open) {
    list.hidden = !open;
    button.setAttribute("aria-expanded", open);
  }

  // Diagnostics that the writer has folded away stay so, on every page, until they change.
  button.addEventListener("click", () => {
    unfold(list.hidden);
    sessionStorage.podbindFolded = list.hidden ? shown : "";
  });

  function item({ error, text, source }) {
    const entry = document.createElement("li");
    entry.className = error ? "error" : "warning";
    entry.append(text);
    if (source) {
      const mark = document.createElement("mark");
      mark.append(source[1]);
      entry.appendChild(document.createElement("pre")).append(source[0], mark, source[2]);
    }
    return entry;
  }

  function show(diagnostics) {
    if (JSON.stringify(diagnostics) === shown) return;
    shown = JSON.stringify(diagnostics);
    const errors = diagnostics.filter((one) => one.error);
    const warnings = diagnostics.filter((one) => !one.error);
    const count = (all, word) => (all.length ? [`${all.length} ${word}${all.length > 1 ? "s" : ""}`] : []);
    button.textContent = [...count(errors, "error"), ...count(warnings, "warning")].join(", ");
    button.hidden = diagnostics.length === 0;
    list.replaceChildren(...[...errors, ...warnings].slice(0, MOST_SHOWN).map(item));
    unfold(diagnostics.length > 0 && sessionStorage.podbindFolded !== shown);
  }

  // Asking again and again needs no open connection, of which a browser allows only six.
  async function poll() {
    try {
      const status = await (await fetch("/.podbind/status")).json();
      root.getElementById("stopped").hidden = true;
      if (status.version !== version) {
        sessionStorage[PLACE] = JSON.stringify([location.href, scrollX, scrollY]);
        location.reload();
        return;
      }
      show(status.diagnostics);
    } catch {
      root.getElementById("stopped").hidden = false;
    }
    setTimeout(poll, PAUSE_MILLIS);
  }

  // Without this, a page with a fragment in its address could jump back to that.
  const place = JSON.parse(sessionStorage[PLACE] ?? "null");
  sessionStorage.removeItem(PLACE);
  if (place?.[0] === location.href) {
    addEventListener("load", () => scrollTo({ left: place[1], top: place[2], behavior: "instant" }));
  }
  poll();
})();
