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
  - $ref: line-display-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#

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

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 1000000

  spi-3wire:
    type: boolean
    description: DIN and DOUT are on one bidirectional line of the controller.

  vee-supply:
    description: The high-voltage supply.

  num-grids:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Grids to scan at start. By default the fewest that fit the glass.
    minimum: 4
    maximum: 11

  linux,keymap:
    description: The rows are KS1 to KS6, and the columns KEY1 to KEY4.
    minItems: 1
    maxItems: 24
    items:
      maximum: 0x050302ff

  poll-interval:
    minimum: 1
    maximum: 10000
    default: 20

  debounce-delay-ms:
    maximum: 1000
    default: 10

  gpio-controller:
    description: Lines 0 to 3 are the outputs LED1-4, and 4 to 7 the inputs SW1-4.

  '#gpio-cells':
    const: 2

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

patternProperties:
  '^(keypad,num-(rows|columns)|linux,(code|input-type|keycodes)|(power-off|reset)-time-sec)$':
    description: The matrix and its events are fixed. Older device trees may have this.
    deprecated: true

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
