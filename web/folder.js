// Stands inline in index.html. A host may answer /tools/shaftwise with that page and no redirect, and then every
// relative address in it misses. Redirecting would loop on the hosts that take the slash away, so it is added in place.
addEventListener(
  "error",
  ({ target }) => {
    const { pathname, search, hash } = location;
    if (!(target instanceof HTMLScriptElement) || !/^assets/.test(target.getAttribute("src") ?? "") || /(\/|\/index|\.html)$/.test(pathname)) return;
    history.replaceState(null, "", `${pathname}/${search}${hash}`);
    for (const link of document.querySelectorAll("link")) link.replaceWith(link.cloneNode());
    document.head.append(Object.assign(document.createElement("script"), { type: "module", src: target.getAttribute("src") }));
  },
  true,
);
