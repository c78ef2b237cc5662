# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1638.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1638 LED controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives 8 grids of 10 segments with the commands of the uPD16312, and scans 8x3
  keys. It has no anode supply, no choice of duty and no ports.

allOf:
  - $ref: upd16312-common.yaml#

properties:
  compatible:
    const: titanmec,tm1638

  linux,keymap:
    minItems: 1
    maxItems: 24
    items:
      maximum: 0x070202ff

  num-grids: false

  vee-supply: false

  gpio-controller: false

  '#gpio-cells': false

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            items:
              items:
                - maximum: 7
                - maximum: 9

  leds:
    type: object
    patternProperties:
      '^(bar|led)@':
        type: object
        properties:
          reg:
            items:
              items:
                - maximum: 7
                - maximum: 9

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
            compatible = "titanmec,tm1638";
            reg = <0>;
            spi-max-frequency = <500000>;
            linux,keymap = <MATRIX_KEY(0, 1, KEY_PLAYCD)>;
        };
    };
