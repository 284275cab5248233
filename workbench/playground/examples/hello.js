// This is an Espruino program. The same text runs here,
// under `lcd run`, and on a board.
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);

lcd.createChar(0, [0, 10, 31, 31, 14, 4, 0, 0]);
lcd.show(["Hello, Dotglass!", "\x00 16x2, 21.5\xdfC \x00"]);
print("Edit me, then press Ctrl+Enter");
