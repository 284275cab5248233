// STN glass takes about 200 ms to answer, so the fast row smears.
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);
const widgets = require("LcdWidgets");

const slow = widgets.marquee("Slow enough to read.", 16, 450);
const fast = widgets.marquee("Too fast for the glass.", 16, 70);

setInterval(() => {
  const ms = getTime() * 1000;
  lcd.show([slow(ms), fast(ms)]);
}, 35);
