"use strict";

// The page is drawn beforehand. This script only chooses which slide shows.

const pool = Array.from(document.getElementById("pool").children);
const hover = document.getElementById("hover");

class Stepper {
  constructor(root) {
    this.root = root;
    this.slides = Array.from(root.querySelectorAll(".slide"));
    this.slider = root.querySelector("input");
    this.at = this.slides.findIndex(slide => !slide.hidden);
    this.slider.addEventListener("input", () => this.show(Number(this.slider.value)));
    for (const button of root.querySelectorAll("button")) {
      button.addEventListener("click", () => this.go(button.dataset.go));
    }
    this.show(this.at);
  }

  target(move) {
    const last = this.slides.length - 1;
    if (move === "failure") {
      const failing = this.slides.flatMap((slide, i) => slide.querySelector(".finding") ? [i] : []);
      return failing.find(i => i > this.at) ?? failing[0] ?? this.at;
    }
    return { start: 0, back: Math.max(this.at - 1, 0), next: Math.min(this.at + 1, last), end: last }[move];
  }

  go(move) {
    this.show(this.target(move));
  }

  show(at) {
    this.fill(() => []);
    this.slides[this.at].hidden = hover.hidden = true;
    this.slider.value = this.at = at;
    this.fill(numbers => numbers.map(n => pool[n].cloneNode(true)));
    this.slides[at].hidden = false;
    for (const button of this.root.querySelectorAll("button")) {
      button.setAttribute("aria-disabled", this.target(button.dataset.go) === at);
    }
  }

  fill(elements) {
    for (const svg of this.slides[this.at].querySelectorAll("svg[data-parts]")) {
      svg.replaceChildren(...elements(svg.dataset.parts.split(" ")));
    }
  }

  // inSight is how many pixels of its height are in the window.
  inSight() {
    const box = this.root.getBoundingClientRect();
    return Math.min(box.bottom, innerHeight) - Math.max(box.top, 0);
  }
}

const steppers = Array.from(document.querySelectorAll(".stepper"), root => new Stepper(root));
const moves = { ArrowLeft: "back", ArrowRight: "next", Home: "start", End: "end", f: "failure" };

// The keys go to the stepper that was last used, or else to the one most in sight.
addEventListener("keydown", event => {
  const seen = steppers.filter(s => s.inSight() > 0).sort((a, b) => b.inSight() - a.inSight());
  const stepper = seen.find(s => s.root.contains(document.activeElement)) ?? seen[0];
  if (stepper && moves[event.key] && !(event.altKey || event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    stepper.go(moves[event.key]);
  }
});

function reveal(hash) {
  for (const stepper of steppers) {
    const at = stepper.slides.findIndex(slide => "#" + slide.id === hash);
    if (at >= 0) {
      stepper.show(at);
      stepper.slider.focus({ preventScroll: true });
      stepper.root.scrollIntoView();
    }
  }
}

addEventListener("load", () => reveal(location.hash));
addEventListener("hashchange", () => reveal(location.hash));
// A link to the address that the page already has changes no hash.
addEventListener("click", event => {
  if (event.target.hash && event.target.hash === location.hash && event.target.hash.includes("-step-")) {
    event.preventDefault();
    reveal(location.hash);
  }
});

addEventListener("pointerover", event => {
  const vertex = event.target.closest("figure .vertex");
  hover.hidden = !vertex;
  if (vertex) {
    const box = vertex.getBoundingClientRect();
    hover.textContent = vertex.querySelector("desc").textContent;
    hover.style.left = Math.max(Math.min(box.right + 4, innerWidth - hover.offsetWidth - 20), 0) + "px";
    hover.style.top = Math.min(box.bottom + 4, innerHeight - hover.offsetHeight - 4) + "px";
  }
});
