import { type RP2040, USBCDC } from "rp2040js";

/** The host's end of the chip's USB serial port. Text is a character for each byte. */
export class UsbConsole {
  /** Whether the firmware has brought the port up. */
  connected = false;
  readonly #usb: USBCDC;
  #unsent = "";

  constructor(chip: RP2040, receive: (text: string) => void) {
    this.#usb = new USBCDC(chip.usbCtrl);
    this.#usb.onDeviceConnected = () => this.connected = true;
    this.#usb.onSerialData = (bytes) => receive(String.fromCharCode(...bytes));
  }

  /** Queues text. */
  send(text: string): void {
    this.#unsent += text;
  }

  /** Moves queued text into the room that the firmware has made. */
  pump(): void {
    const fifo = this.#usb.txFIFO;
    const packet = this.#unsent.slice(0, fifo.size - fifo.itemCount);
    if (packet === "") return;
    this.#unsent = this.#unsent.slice(packet.length);
    // sendSerialByte ends a waiting read at once, so the rest go in first to fill the packet.
    for (let i = 0; i < packet.length - 1; i++) fifo.push(packet.charCodeAt(i));
    this.#usb.sendSerialByte(packet.charCodeAt(packet.length - 1));
  }
}
