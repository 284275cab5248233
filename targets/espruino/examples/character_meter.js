// A label, a figure and a bar on a 16x2. Each update sends only what changed.
const widgets = require("LcdWidgets");
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);
const bar = widgets.horizontalBar(lcd);

setInterval(() => {
  // Put your own sensor here, such as analogRead(D26). It gives 0 to 1.
  const level = 0.5 + 0.4 * Math.sin(getTime());
  lcd.show([
    widgets.field("Level", 12) + widgets.field(Math.round(level * 100), 3) + "%",
    bar(level, 16),
  ]);
}, 250);
