// Letters that the ROM lacks are drawn into free glyph slots.
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);
require("LcdUnicode").attach(lcd);

lcd.show(["Grüße, café, año", "4.7 kΩ 10 µF 3 €"]);
