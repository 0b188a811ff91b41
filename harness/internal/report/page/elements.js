"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const byId = id => document.getElementById(id);

// printable spells out control and format characters, which could hide or reorder text.
const printable = text => String(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, c => {
  const code = c.codePointAt(0);
  return c === "\n" ? c : code < 0x100 ? "\\x" + code.toString(16).padStart(2, "0") : "\\u" + code.toString(16).padStart(4, "0");
});

// h makes an element from "tag.class.class". It is the only way that results
// enter the page, and it adds every string as a text node.
function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag || "div");
  element.className = classes.join(" ");
  return fill(element, ...children);
}

function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) element.append(child);
    else if (child || child === 0) element.append(printable(child));
  }
  return element;
}

const set = Object.assign;
const button = (selector, onclick, ...children) => set(h("button" + selector, ...children), {type: "button", onclick});

const statusWords = {
  pass: "passed", fail: "failed", error: "not judged", xfail: "failed as known", xpass: "passed against the profile", skip: "skipped",
};
const tone = cell => cell.stale ? "fail" : cell.status;

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
