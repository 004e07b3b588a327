// The book's outline. It takes the place of the few chapters that the page itself lists.
podbind.feature(() => {
  const { element, label, root } = podbind;
  const MOST_UNFOLDED_LINKS = 30;
  const sidebar = document.getElementById("podbind-sidebar");
  const here = sidebar.querySelector("[aria-current]")?.getAttribute("href");

  function contentsList(entries) {
    const list = element("ol");
    for (const [text, href, isPart, children] of entries) {
      const item = list.appendChild(element("li", isPart ? "group" : ""));
      const link = item.appendChild(label("a", text));
      link.setAttribute("href", root + href);
      if (root + href === here) link.setAttribute("aria-current", "page");
      if (children.length) item.append(contentsList(children));
    }
    return list;
  }

  function makeFoldable(list, open) {
    const button = element("button");
    const fold = (shown) => {
      list.hidden = !shown;
      button.setAttribute("aria-expanded", shown);
    };
    button.setAttribute("aria-label", list.previousElementSibling.textContent);
    button.addEventListener("click", () => fold(list.hidden));
    list.before(button);
    fold(open);
  }

  if (podbind.contents) sidebar.replaceChildren(contentsList(podbind.contents));
  const current = sidebar.querySelector("[aria-current]");
  const isShort = sidebar.querySelectorAll("a").length <= MOST_UNFOLDED_LINKS;
  for (const list of sidebar.querySelectorAll("li > ol")) {
    const item = list.parentElement;
    makeFoldable(list, item.contains(current) || item.className === "group" || (isShort && !current));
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
