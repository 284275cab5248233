// Minutes and seconds, in digits two rows high.
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);
const big = require("LcdWidgets").bigDigits(lcd);

const two = (n) => (n < 10 ? "0" : "") + n;
let seconds = 754;

function tick() {
  const minutes = Math.floor(seconds / 60) % 60;
  lcd.show(big(two(minutes) + ":" + two(seconds++ % 60)));
}

tick();
setInterval(tick, 1000);
