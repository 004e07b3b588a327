// Keeps old links to a section working. Ids are unique in the whole book, so the chapter "tea-pot" becomes "tea-pot-2",
// with all its sections, when the chapter Tea gains a heading "pot"; and the other way round.
podbind.feature(() => {
  const id = location.hash.slice(1);
  const chapter = document.querySelector("main > .division").id;
  const stem = chapter.replace(/-\d+$/, "");
  if (!id.startsWith(stem) || document.getElementById(id)) return;
  const moved = chapter + id.slice(stem.length).replace(/^-\d+(?=-|$)/, "");
  if (document.getElementById(moved)) location.replace(location.href.replace(/#.*/, `#${moved}`));
});
