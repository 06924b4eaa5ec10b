/** Pages through the event display. Without it, the page shows every sampled event in a row. */
export const PAGE_SCRIPT = `{
  const display = document.getElementById('display');
  const slides = [...display.querySelectorAll('article')];
  const links = [...display.querySelectorAll('nav a')];
  let current = 0;

  const show = (wanted) => {
    const focused = links.includes(document.activeElement);
    current = (wanted + slides.length) % slides.length;
    slides.forEach((slide, at) => (slide.hidden = at !== current));
    links.forEach((link, at) => {
      link.ariaCurrent = String(at === current);
      link.tabIndex = at === current ? 0 : -1;
    });
    if (focused) links[current].focus({ preventScroll: true });
    document.getElementById('place').value = current + 1 + ' of ' + slides.length;
  };
  const placeOf = (hash) => slides.findIndex(({ id }) => '#' + id === hash);

  if (slides.length > 0) {
    display.classList.add('paged');
    show(Math.max(0, placeOf(location.hash)));
    document.getElementById('previous').onclick = () => show(current - 1);
    document.getElementById('next').onclick = () => show(current + 1);
    addEventListener('hashchange', () => placeOf(location.hash) < 0 || show(placeOf(location.hash)));
    addEventListener('click', (event) => {
      const link = event.target.closest('a[href^="#event-"]');
      if (!link) return;
      event.preventDefault();
      show(placeOf(link.hash));
      if (!display.contains(link)) display.scrollIntoView();
    });
    addEventListener('keydown', (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const moves = { ArrowLeft: current - 1, ArrowRight: current + 1 };
      if (display.contains(event.target)) Object.assign(moves, { Home: 0, End: -1 });
      if (!(event.key in moves)) return;
      event.preventDefault();
      show(moves[event.key]);
    });
  }
}`;
