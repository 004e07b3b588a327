"use strict";
// What the other scripts share. Text from the book reaches the page only as textContent.
window.podbind = {
  /** The way from this page to the site's folder, such as "../../". */
  root: document.documentElement.dataset.root ?? "",

  // site.css has these two widths too.
  roomForSidebar: matchMedia("(min-width: 60rem)"),
  roomForOutline: matchMedia("(min-width: 80rem)"),

  /** Sets a feature up once the page is read. Each has a listener of its own, so one that fails stops no other. */
  feature(setUp) {
    document.addEventListener("DOMContentLoaded", setUp);
  },

  element(name, className = "", text = "") {
    const element = document.createElement(name);
    if (className) element.className = className;
    element.textContent = text;
    return element;
  },

  /** Returns an element whose text may break after each "::". */
  label(name, text) {
    const element = document.createElement(name);
    text.split(/(?<=\w::)(?=\w)/).forEach((part, i) => element.append(i ? document.createElement("wbr") : "", part));
    return element;
  },

  /** Whether a key is free to be a shortcut. */
  isShortcut(event) {
    return !(event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented)
      && !event.target.closest?.("input, textarea, select");
  },
};
document.documentElement.classList.add("scripted");
