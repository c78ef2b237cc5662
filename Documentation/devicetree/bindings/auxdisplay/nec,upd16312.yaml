# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nec,upd16312.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NEC uPD16312 VFD controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives from 4 grids of 16 segments to 11 grids of 11. It also scans 6x4 keys,
  and has four LED outputs and four switch inputs.

allOf:
  - $ref: upd16312-common.yaml#

properties:
  compatible:
    oneOf:
      - const: nec,upd16312
      - items:
          - enum:
              - anachip,ad16312
              - holtek,ht16512
              - princeton,pt6312
          - const: nec,upd16312

  num-grids:
    minimum: 4
    maximum: 11

  linux,keymap:
    minItems: 1
    maxItems: 24
    items:
      maximum: 0x050302ff

  gpio-line-names:
    maxItems: 8

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            items:
              items:
                - maximum: 10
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
                - maximum: 10
                - maximum: 15

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/input/input.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "princeton,pt6312", "nec,upd16312";
            reg = <0>;
            spi-max-frequency = <500000>;
            linux,keymap = <MATRIX_KEY(0, 1, KEY_PLAYCD)>;
            gpio-controller;
            #gpio-cells = <2>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <3 6>, <3 5>, <3 2>, <3 0>, <3 1>, <3 4>, <3 3>, <3 7>;
                    segment-names = "a", "b", "c", "d", "e", "f", "g", "colon";
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@3,b {
                    reg = <3 11>;
                    function = "play";
                };
            };
        };
    };
