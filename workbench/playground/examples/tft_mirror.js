// The board sets registers, and the bench sends a test card as video.
const tft = require("OTA5182A").connect({ cs: D5, sck: D2, sda: D3, mode: "rgb320" });

let step = 0;
setInterval(() => {
  step++;
  tft.setFlip(step % 2 == 1, step % 4 > 1);
  tft.setBrightness(step % 8 < 4 ? 64 : 44);
}, 1500);
