# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1637 LED controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives 6 grids of 8 segments. Its two wires are like those of I2C, but carry no
  address and the least significant bit first, so it cannot share an I2C bus.

allOf:
  - $ref: line-display-common.yaml#

properties:
  compatible:
    const: titanmec,tm1637

  clk-gpios:
    description: CLK, which is open drain.
    maxItems: 1

  dio-gpios:
    description: DIO, which is open drain.
    maxItems: 1

  clock-frequency:
    description:
      The fastest clock for the board. Each line must rise within half a period.
      The default suits 10 nF with a pull-up of 10 kilohms.
    minimum: 1000
    maximum: 250000
    default: 4000

  default-brightness:
    maximum: 8

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            items:
              items:
                - maximum: 5
                - maximum: 7

  leds:
    type: object
    patternProperties:
      '^(bar|led)@':
        type: object
        properties:
          reg:
            items:
              items:
                - maximum: 5
                - maximum: 7

required:
  - compatible
  - clk-gpios
  - dio-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "titanmec,tm1637";
        clk-gpios = <&gpio 23 GPIO_OPEN_DRAIN>;
        dio-gpios = <&gpio 24 GPIO_OPEN_DRAIN>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <0 0>, <0 1>, <0 2>, <0 3>, <0 4>, <0 5>, <0 6>;
            };
        };
    };
