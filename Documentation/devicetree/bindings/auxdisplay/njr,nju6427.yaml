# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju6427.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NJU6427 character LCD controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives two or three rows of ten characters from a parallel bus. An icon's reg
  is <row dot-row>, for the output SEG51.

allOf:
  - $ref: line-display-common.yaml#

properties:
  compatible:
    const: njr,nju6427

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 on a 4-bit bus.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    maxItems: 1

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description: R/W, unless it is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of the glass.
    enum: [2, 3]
    default: 3

  display-width-chars:
    description: Characters in a row.
    maximum: 10
    default: 10

  clock-frequency:
    description: The least frequency at which the chip's oscillator runs.
    minimum: 100000
    maximum: 350000
    default: 190000

  njr,read-busy-flag:
    type: boolean
    description:
      The host's data lines can take the 5 V that the chip drives when it is
      read.

  default-brightness:
    maximum: 1

  digits: false

  leds:
    type: object
    patternProperties:
      '^(bar|led)@':
        type: object
        properties:
          reg:
            items:
              items:
                - maximum: 2
                - maximum: 7

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  njr,read-busy-flag: [rw-gpios]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "njr,nju6427";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        display-height-chars = <3>;
        display-width-chars = <10>;
    };
