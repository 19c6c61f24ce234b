// Swaps in each new version of the page, and leaves the reader where they were.
"use strict";

const POLL_MILLISECONDS = 400;

let shownTag = `"${new URL(document.currentScript.src).search.slice(1)}"`;

const all = (selector) => [...document.querySelectorAll(selector)];

// Such as a summary, which is known by the run or section that it is about.
const nameOf = (element) => element.id || element.closest("details")?.dataset.key;

function swap(page) {
  const { scrollX, scrollY } = window;
  const { scrollLeft, scrollTop } = document.getElementById("fa-matrix");
  const filter = document.querySelector("#fa-filter :checked").id;
  const open = new Map(all("details").map((details) => [nameOf(details), details.open]));
  const focused = nameOf(document.activeElement);

  document.title = page.title;
  document.body.replaceWith(page.body);

  document.getElementById(filter).checked = true;
  all("details").forEach((details) => (details.open = open.get(nameOf(details)) ?? details.open));
  all("input, summary, #fa-matrix")
    .find((element) => nameOf(element) === focused)
    ?.focus({ preventScroll: true });
  document.getElementById("fa-matrix").scrollTo(scrollLeft, scrollTop);
  window.scrollTo(scrollX, scrollY);
}

async function poll() {
  try {
    const tag = (await fetch("/", { method: "HEAD" })).headers.get("ETag");
    if (tag && tag !== shownTag) {
      const response = await fetch("/");
      swap(new DOMParser().parseFromString(await response.text(), "text/html"));
      shownTag = response.headers.get("ETag");
    }
    document.getElementById("fa-offline").hidden = true;
  } catch {
    document.getElementById("fa-offline").hidden = false;
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

poll();
