# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju3426.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NJU3426 VFD controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives 14 grids of 16 segments, and can shift the first 7 to 14 of them.

allOf:
  - $ref: line-display-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

properties:
  compatible:
    const: njr,nju3426

  reg:
    maxItems: 1

  default-brightness:
    maximum: 8

  reset-gpios:
    description: RSTb, which is active low.
    maxItems: 1

  vfdp-supply:
    description: The high-voltage supply.

  njr,lsb-first:
    type: boolean
    description:
      The chip takes the least significant bit first. Its datasheet's text does
      not give the order. Unlike spi-lsb-first, this asks nothing of the
      controller.

  spi-max-frequency:
    description: At 3.3 V the limit is 800 kHz.
    maximum: 1500000

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            items:
              items:
                - maximum: 13
                - maximum: 15

  leds:
    type: object
    patternProperties:
      '^(bar|led)@':
        type: object
        properties:
          reg:
            items:
              items:
                - maximum: 13
                - maximum: 15

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "njr,nju3426";
            reg = <0>;
            spi-max-frequency = <800000>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <3 6>, <3 5>, <3 2>, <3 0>, <3 1>, <3 4>, <3 3>, <3 7>;
                    segment-names = "a", "b", "c", "d", "e", "f", "g", "colon";
                };
            };
        };
    };
