// "On this page". It stands beside the text where there is room, and else folds into a line under the bar.
podbind.feature(() => {
  const { roomForOutline } = podbind;
  const outline = document.querySelector(".site-outline details");
  if (!outline) return;
  const fit = () => (outline.open = roomForOutline.matches);
  const close = () => roomForOutline.matches || (outline.open = false);
  roomForOutline.addEventListener("change", fit);
  document.addEventListener("click", (event) => outline.querySelector("summary").contains(event.target) || close());
  document.addEventListener("keydown", (event) => event.key === "Escape" && close());
  fit();
});

// Marks the section that is being read, and keeps its link in sight. The outline of a lone page is its sidebar.
podbind.feature(() => {
  const MARGIN = 60;
  const outline = document.querySelector(".site-outline");
  const navigation = outline ?? (document.querySelector(".site-turn") ? null : document.getElementById("podbind-sidebar"));
  if (!navigation) return;
  const scroller = outline?.querySelector("ol") ?? navigation;
  const caption = outline?.querySelector("summary").appendChild(podbind.element("span"));
  const sections = [...navigation.querySelectorAll("a[href^='#']")]
    .map((link) => ({ link, target: document.getElementById(link.hash.slice(1)) }))
    .filter(({ target }) => target);
  let marked = null;

  function reading() {
    const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + MARGIN / 2;
    const top = ({ target }) => target.getBoundingClientRect().top;
    // The last sections of a page cannot scroll up to the line.
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const chosen = atEnd && sections.find((section) => section.link.hash === location.hash && top(section) > 0);
    let link = (chosen || sections.findLast((section) => top(section) < line))?.link;
    while (link?.closest("[hidden]")) link = link.closest("[hidden]").parentElement.querySelector("a");
    return link;
  }

  function reveal() {
    if (!marked) return;
    const [link, box] = [marked, scroller].map((element) => element.getBoundingClientRect());
    if (link.top < box.top + MARGIN || link.bottom > box.bottom - MARGIN) {
      scroller.scrollTop += link.top - box.top - box.height / 2;
    }
  }

  function mark() {
    const link = reading();
    if (link === marked) return;
    marked?.removeAttribute("aria-current");
    marked = link;
    marked?.setAttribute("aria-current", "location");
    if (caption) caption.textContent = marked?.textContent ?? "";
    reveal();
  }

  for (const type of ["scroll", "hashchange", "load"]) addEventListener(type, mark, { passive: true });
  outline?.querySelector("details").addEventListener("toggle", reveal);
});
