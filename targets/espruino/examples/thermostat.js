// A thermostat on a 20x4 with an I2C backpack. Saved, it fits the smallest ESP8266.
const widgets = require("LcdWidgets");
const HEATER = D12;
const TARGET_C = 21;
const DEGREES_C = "\xdfC"; // 0xdf is the degree sign in the usual character ROM.

I2C1.setup({ scl: D5, sda: D4 });
const lcd = require("ST7066").connectI2C(I2C1, 0x27, { columns: 20, rows: 4 });
const bar = widgets.horizontalBar(lcd);
let heating = false;

function update() {
  // Put your own sensor here.
  const celsius = 19.5 + 2 * Math.sin(getTime() / 60);
  if (Math.abs(celsius - TARGET_C) > 0.5) heating = celsius < TARGET_C;
  digitalWrite(HEATER, heating);
  lcd.show([
    "Room    " + celsius.toFixed(1) + DEGREES_C,
    "Target  " + TARGET_C.toFixed(1) + DEGREES_C,
    "Heater  " + (heating ? "on" : "off"),
    bar(celsius / 30, 20),
  ]);
}

update();
setInterval(update, 1000);
