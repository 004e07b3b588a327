// The book's outline. It takes the place of the few chapters that the page itself lists.
podbind.feature(() => {
  const { element, label, root } = podbind;
  const MOST_UNFOLDED_LINKS = 30;
  const sidebar = document.getElementById("podbind-sidebar");
  const here = sidebar.querySelector("[aria-current]")?.getAttribute("href");

  function makeFoldable(list, open, fill = () => {}) {
    const button = element("button");
    const fold = (shown) => {
      if (shown && !list.children.length) fill();
      list.hidden = !shown;
      button.setAttribute("aria-expanded", shown);
    };
    button.setAttribute("aria-label", list.previousElementSibling.textContent);
    button.addEventListener("click", () => fold(list.hidden));
    list.before(button);
    fold(open);
  }

  const holdsThisPage = ([, href, , children]) => root + href === here || children.some(holdsThisPage);

  /** A large book has thousands of sections, so a folded list is filled only when it is first opened. */
  function fillList(list, entries) {
    for (const entry of entries) {
      const [text, href, isPart, children] = entry;
      const item = list.appendChild(element("li", isPart ? "group" : ""));
      const link = item.appendChild(label("a", text));
      link.setAttribute("href", root + href);
      if (root + href === here) link.setAttribute("aria-current", "page");
      if (children.length) {
        const below = item.appendChild(element("ol"));
        makeFoldable(below, Boolean(isPart) || holdsThisPage(entry), () => fillList(below, children));
      }
    }
    return list;
  }

  if (podbind.contents) {
    sidebar.replaceChildren(fillList(element("ol"), podbind.contents));
  } else {
    const isShort = sidebar.querySelectorAll("a").length <= MOST_UNFOLDED_LINKS;
    for (const list of sidebar.querySelectorAll("li > ol")) {
      makeFoldable(list, isShort || Boolean(here) || list.parentElement.className === "group");
    }
  }
});

// The menu button. On a phone it opens the sidebar over the text; elsewhere it hides the sidebar.
podbind.feature(() => {
  const { roomForSidebar } = podbind;
  const root = document.documentElement;
  const sidebar = document.getElementById("podbind-sidebar");
  const menu = document.querySelector(".site-bar .site-menu");

  function toggle(toggled) {
    root.classList.toggle("menu-toggled", toggled);
    menu.setAttribute("aria-expanded", toggled !== roomForSidebar.matches);
    const current = sidebar.querySelector("[aria-current]");
    if (current) sidebar.scrollTop += current.getBoundingClientRect().top - innerHeight / 2;
  }

  const closeDrawer = () => roomForSidebar.matches || toggle(false);
  menu.addEventListener("click", (event) => {
    event.preventDefault();
    toggle(!root.classList.contains("menu-toggled"));
  });
  sidebar.addEventListener("click", (event) => event.target.closest("a") && closeDrawer());
  document.querySelector(".site-page").addEventListener("click", closeDrawer);
  for (const type of ["focusin", "click"]) document.querySelector(".site-search")?.addEventListener(type, closeDrawer);
  document.addEventListener("keydown", (event) => event.key === "Escape" && closeDrawer());
  roomForSidebar.addEventListener("change", () => toggle(false));
  toggle(false);
});
