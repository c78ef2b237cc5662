# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju3427.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NJU3427 VFD controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives 16 grids of 20 segments, 12 of 24, or 8 or 4 of 28.

allOf:
  - $ref: line-display-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

properties:
  compatible:
    const: njr,nju3427

  reg:
    maxItems: 1

  default-brightness:
    maximum: 8

  reset-gpios:
    description:
      RSTb, which is active low. Without it, the board must reset the chip after
      power-on.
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
    maximum: 2000000

  num-grids:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Grids to scan at start. It decides which pins are grids.
    enum: [4, 8, 12, 16]

  njr,pin-pattern:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Which of the chip's four ways to share out the DR pins the board uses.
    minimum: 1
    maximum: 4
    default: 1

required:
  - compatible
  - reg
  - num-grids

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "njr,nju3427";
            reg = <0>;
            num-grids = <8>;
            njr,pin-pattern = <2>;
            vdd-supply = <&logic>;
            vfdp-supply = <&anode>;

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
