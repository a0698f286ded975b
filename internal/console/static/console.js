// Keeps the clock and the countdowns moving. The server's time is the only one
// that counts, so both run from what the page was sent, and not from the browser's clock.
const loaded = performance.now();
const clock = document.querySelector("[data-clock]");
const started = clock?.textContent.split(":").reduce((total, part) => total * 60 + Number(part), 0);

const digits = (seconds) =>
  [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((n) => String(Math.floor(n)).padStart(2, "0")).join(":");

function tick() {
  const elapsed = clock ? Math.floor((performance.now() - loaded) / 1000) : 0;
  if (clock) clock.textContent = digits((started + elapsed) % 86400);
  for (const countdown of document.querySelectorAll("[data-seconds]")) {
    const left = Number(countdown.dataset.seconds) - elapsed;
    countdown.textContent = left >= 0 ? "in " + digits(left) : "due";
    countdown.classList.toggle("short", left < 600);
  }
  // A page that is only watched follows the day, but not while someone reads or types in it.
  const busy = document.querySelector("details[open]") || document.activeElement !== document.body;
  if (elapsed >= 15 && !busy && document.querySelector("[data-refresh]")) {
    // Asking again each second would never let a slow answer arrive.
    clearInterval(ticking);
    location.reload();
  }
}
const ticking = setInterval(tick, 1000);
tick();
