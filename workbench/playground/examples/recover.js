// Open Faults and press "Lose a pulse": the nibbles fall out of step.
// Every five seconds, refresh() puts the display right again.
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);

let count = 0;
setInterval(() => lcd.show(["Counting", "" + count++]), 250);
setInterval(() => lcd.refresh(), 5000);
