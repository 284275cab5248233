// A common mistake: a clear takes 1.52 ms, and this does not wait,
// so the first digits are lost.
// Open Violations, and choose one to see it in the waveform.
const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);

function send(byte, rs) {
  digitalWrite(D0, rs);
  [byte >> 4, byte & 15].forEach((nibble) => {
    digitalWrite([D5, D4, D3, D2], nibble);
    digitalWrite(D1, 1);
    digitalWrite(D1, 0);
  });
}

lcd.print("Old text");
setTimeout(() => {
  send(0x01, 0);
  for (const letter of "123456789") {
    send(letter.charCodeAt(0), 1);
  }
}, 20);
