// A bar with five steps to a cell.
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);
const widgets = require("LcdWidgets");
const bar = widgets.horizontalBar(lcd);

setInterval(() => {
  const level = 0.5 + Math.sin(getTime()) / 2;
  const percent = widgets.field(Math.round(level * 100), 10);
  lcd.show(["Level" + percent + "%", bar(level, 16)]);
}, 100);
