/* One run of bytes with no data of its own, so that it can lie anywhere. */
SECTIONS {
  .text 0 : { KEEP(*(.image_start)) *(.text*) *(.rodata*) }
  /DISCARD/ : { *(.comment) *(.ARM.attributes) }
}
