// Turns a built page into its part of the PDF. Runs in the page, before printing.
async ({ part, parts, wanted, firstPage, linkBase }) => {
  const article = document.querySelector("article");
  Object.assign(document.documentElement.dataset, { theme: "light", audit: "on", code: "off", si: "off" });
  document.body.replaceChildren(article);
  for (const extra of article.querySelectorAll("details.hide, .entry .glimpse, .toolbar, .moving .controls, .headerlink, .copybtn, .toctree-wrapper:empty")) extra.remove();

  // Paper cannot fold a solution, so the solutions follow the last exercise.
  const box = (className, ...children) => {
    const element = Object.assign(document.createElement("div"), { className });
    element.append(...children);
    return element;
  };
  const solutions = [...article.querySelectorAll(".solution")].map((solution) => {
    const title = solution.closest(".task")?.querySelector(".task-title").cloneNode(true);
    if (!title) return solution;
    title.prepend("Solution: ");
    solution.querySelector("summary").hidden = true;
    return box("calcs", box("task solved", title, solution));
  });
  if (solutions.length) article.append(Object.assign(document.createElement("h2"), { textContent: "Solutions", className: "new-page" }), ...solutions);
  for (const fold of article.querySelectorAll("details")) fold.open = true;

  // A destination's name must be unique in the whole file. Links to other parts are joined up later.
  article.id = "top";
  for (const target of [article, ...article.querySelectorAll("[id]")]) target.id = `${part}-${target.id}`;
  for (const link of article.querySelectorAll("a[href]")) {
    if (link.protocol !== "file:") continue;
    const other = parts.indexOf(link.href.split("#")[0]);
    const name = `${other}-${decodeURIComponent(link.hash.slice(1)) || "top"}`;
    if (other < 0) link.removeAttribute("href");
    else link.href = other === part ? `#${name}` : linkBase + name;
  }
  // Chromium names only the places that a link in the same file points to.
  for (const id of ["top", ...wanted]) article.prepend(Object.assign(document.createElement("a"), { href: `#${part}-${id}` }));

  const title = article.querySelector("h1").textContent.trim();
  const footer = "font: 9pt sans-serif; color: #555;";
  const style = document.createElement("style");
  style.textContent = `
    @page { size: A4; margin: 18mm 17mm 20mm;
      @bottom-left { content: ${JSON.stringify(title)}; ${footer} }
      @bottom-right { content: counter(page); ${footer} } }
    @page :first { counter-increment: page ${firstPage}; }
    html, body { display: block !important; background: #fff !important; print-color-adjust: exact; }
    article { width: auto !important; padding: 0 !important; }
    .entry > * { margin-bottom: 0.5rem !important; }
    summary.admonition-title::before, .entry > summary::before { content: none !important; }
    h1, h2, h3, h4, h5, .title, summary, .admonition-title, .task-title { break-after: avoid; }
    .step, figure, tr, .finding, .remark, .sd-col { break-inside: avoid; }
    .solution { break-inside: auto !important; }
    .task:not(.solved), .task .part { break-inside: avoid; }
    .task.solved { border-left-color: var(--calcs-blue) !important; }
    .task-title, .grade, .stage { break-after: avoid; }
    .new-page { break-before: page; }
    .working, .scroll, div.math, .pst-scrollable-table-container, .admonition { overflow: visible !important; }
    pre { white-space: pre-wrap !important; }`;
  document.head.append(style);
  await document.fonts.ready;

  // Whatever is still wider than the paper is shrunk, never cut.
  for (const box of article.querySelectorAll(".working, .scroll, div.math, .pst-scrollable-table-container")) {
    if (box.scrollWidth > box.clientWidth + 1) box.style.zoom = box.clientWidth / box.scrollWidth;
  }
}
