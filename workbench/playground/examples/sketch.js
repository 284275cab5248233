// Draw on the glass with a finger or the mouse. Press "Clear" to start again.
const g = require("KS0108").connect({
  rs: D0,
  e: D1,
  cs1: D2,
  cs2: D3,
  data: [D4, D5, D6, D7, D8, D9, D10, D11],
});

function clear() {
  g.clear().drawString("Draw here", 2, 3);
  g.drawRect(102, 0, 127, 10).drawString("Clear", 105, 3).flip();
}

function onTouch(event) {
  if (event.type == "down") {
    print("Touched at", event.x, event.y);
    g.moveTo(event.x, event.y);
    if (event.x > 101 && event.y < 11) return clear();
  }
  if (event.y > 10) g.lineTo(event.x, event.y).flip();
}

// These figures suit the simulated panel. "Touch calibration" measures yours.
const calibration = [152.3, 0, -12.6, 0, 83.6, -10.3];
const leads = { xl: D21, xh: D26, yl: D22, yr: D27 };
require("Touch4Wire").connect(leads, onTouch, { calibration: calibration });
clear();
