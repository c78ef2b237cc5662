# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/princeton,pt6315.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Princeton PT6315 VFD controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives from 4 grids of 24 segments to 12 grids of 16. It also scans 16x2 keys,
  and has four LED outputs.

allOf:
  - $ref: upd16312-common.yaml#

properties:
  compatible:
    const: princeton,pt6315

  num-grids:
    minimum: 4
    maximum: 12

  linux,keymap:
    minItems: 1
    maxItems: 32
    items:
      maximum: 0x0f0102ff

  gpio-line-names:
    maxItems: 4

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            items:
              items:
                - maximum: 11
                - maximum: 23

  leds:
    type: object
    patternProperties:
      '^(bar|led)@':
        type: object
        properties:
          reg:
            items:
              items:
                - maximum: 11
                - maximum: 23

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
            compatible = "princeton,pt6315";
            reg = <0>;
            spi-max-frequency = <500000>;
            linux,keymap = <MATRIX_KEY(0, 1, KEY_PLAYCD)>;
        };
    };
